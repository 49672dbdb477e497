package dev.chi.batch;

/** What a batch measures. A clock reading costs about as much as solving a graph of ten vertices. */
public enum Timing {
    /** No graph is timed. */
    NONE,
    /**
     * As {@link #OUTCOMES}, but up to 64 consecutive graphs that take under 32 µs together each get their mean, and
     * small graphs that are colored all at once share that time. Asking such an outcome for its statistics solves the
     * graph again.
     */
    GROUPED,
    /** Each outcome has its time. */
    OUTCOMES,
    /** As {@link #HISTOGRAM}, but {@link Batch#counting} times only a sample where graphs take under 2 µs. */
    SAMPLED_HISTOGRAM,
    /** Each outcome has its time, and the summary has a histogram of them all. */
    HISTOGRAM
}
