package dev.chi.batch;

/** What a batch measures. A clock reading costs about as much as solving a graph of ten vertices. */
public enum Timing {
    /** No graph is timed. */
    NONE,
    /** Each outcome has its time. */
    OUTCOMES,
    /** As {@link #HISTOGRAM}, but {@link Batch#counting} times only a sample where graphs take under 2 µs. */
    SAMPLED_HISTOGRAM,
    /** Each outcome has its time, and the summary has a histogram of them all. */
    HISTOGRAM
}
