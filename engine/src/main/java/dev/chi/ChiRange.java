package dev.chi;

/**
 * The chromatic numbers from {@code min} to {@code max}, inclusive. Deciding whether a graph is in a range is often
 * much quicker than finding its chromatic number.
 */
public record ChiRange(int min, int max) {
    /** Rejects a negative or empty range. */
    public ChiRange {
        if (min < 0 || max < min) {
            throw new IllegalArgumentException("no chromatic number is between " + min + " and " + max);
        }
    }

    /** The graphs that {@code colors} colors suffice for. */
    public static ChiRange atMost(int colors) {
        return new ChiRange(0, colors);
    }

    /** The graphs that need {@code colors} colors or more. */
    public static ChiRange atLeast(int colors) {
        return new ChiRange(colors, Integer.MAX_VALUE);
    }

    /** Whether these bounds prove the chromatic number to be in the range. */
    public boolean contains(int lower, int upper) {
        return lower >= min && upper <= max;
    }

    /** Whether these bounds prove the chromatic number to be outside the range. */
    public boolean excludes(int lower, int upper) {
        return lower > max || upper < min;
    }
}
