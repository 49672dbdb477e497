package dev.chi.internal.portfolio;

import dev.chi.internal.search.Turn;

/**
 * One method in a {@link Race}. It reports through the shared bounds only. The race calls it from one thread at a time,
 * though not always the same one.
 */
interface Strategy {
    /** Works for about one turn, and says whether it has more to give; see also {@link Turn#waitForMemory}. */
    boolean step(Turn turn);

    /**
     * The share of time that it deserves now, relative to the others; 0 while it waits for the bounds to move.
     *
     * @param seconds the time that it has had
     */
    double weight(double seconds);

    /** Whether it would settle any graph, given the time. */
    default boolean complete() {
        return false;
    }

    /** Whether it loads a library or starts a program, which costs more than most graphs take. The others go first. */
    default boolean slowToStart() {
        return false;
    }

    /** Frees what it holds. Called once, when it has ended or the race has. */
    void close();

    /** A weight that falls from {@code first} to half of that after {@code halfLife} seconds, and on toward zero. */
    static double fading(double first, double halfLife, double seconds) {
        return first / (1 + seconds / halfLife);
    }
}
