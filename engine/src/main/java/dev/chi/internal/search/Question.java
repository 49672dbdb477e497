package dev.chi.internal.search;

/**
 * What a solve must find out: the exact chromatic number, or only whether it lies in {@code min .. max}.
 *
 * @param exact whether the bounds must meet
 */
public record Question(boolean exact, int min, int max) {
    public static final Question EXACT = new Question(true, 0, Integer.MAX_VALUE);

    /** Asks only whether the chromatic number is between {@code min} and {@code max}, inclusive. */
    public static Question between(int min, int max) {
        return new Question(false, min, max);
    }

    /** Whether these proven bounds answer the question. */
    public boolean settledBy(int lower, int upper) {
        return lower >= upper || (!exact && (lower > max || upper < min || (lower >= min && upper <= max)));
    }

    /**
     * The most colors with which a new coloring would help. It never rises as {@code upper} falls, and proving that
     * no such coloring exists settles the question.
     */
    public int target(int upper) {
        if (exact) {
            return upper - 1;
        }
        return upper > max ? max : Math.min(upper, min) - 1;
    }
}
