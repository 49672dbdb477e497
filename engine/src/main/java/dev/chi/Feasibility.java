package dev.chi;

/** Whether a graph can be colored under its {@link Constraints}. */
public enum Feasibility {
    /** There is a coloring, and it has been checked. */
    COLORED,
    /** It is proven that there is none. */
    IMPOSSIBLE,
    /** A limit or a cancellation came first. */
    UNKNOWN
}
