package dev.chi;

/** Hears of the progress of one solve. */
@FunctionalInterface
public interface BoundListener {
    /**
     * Reports proven bounds, tighter than the last ones. Calls for one solve never overlap, but come from any of the
     * solver's threads and hold up the search, so return quickly. An exception ends the solve, which throws it.
     */
    void improved(int lower, int upper);
}
