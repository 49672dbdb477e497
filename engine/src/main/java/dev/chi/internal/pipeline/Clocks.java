package dev.chi.internal.pipeline;

/** How graphs are timed. The public {@code Timing} has the same constants, and says what they mean. */
public enum Clocks {
    NONE,
    GROUPED,
    OUTCOMES,
    SAMPLED_HISTOGRAM,
    HISTOGRAM;

    public boolean keepHistogram() {
        return this == HISTOGRAM || this == SAMPLED_HISTOGRAM;
    }
}
