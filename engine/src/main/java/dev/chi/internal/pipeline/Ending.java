package dev.chi.internal.pipeline;

/** How a record ended, unless with a proven chromatic number. */
public enum Ending {
    /** The job's question has its answer. */
    DECIDED,
    /** A limit or a cancellation left it open. */
    BOUNDED,
    /** It could not be read, or did not fit in memory. */
    ERROR,
    /** Chi itself failed on it. */
    FAULT,
    /** There is no coloring within its constraints. */
    IMPOSSIBLE,
    /** It has its answer, but a limit cut its certificate short. Such a record is counted under its answer too. */
    UNCERTIFIED
}
