package dev.chi.internal.portfolio;

import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * One method in a {@link Race}. It reports through the shared bounds only. The race calls it from one thread at a time,
 * though not always the same one.
 */
interface Strategy {
    /** A search that is forecast to end within this time gets a large share. */
    double SOON_SECONDS = 10;

    /** Works for about one turn, and says whether it has more to give; see also {@link Turn#waitForMemory}. */
    boolean step(Turn turn);

    /**
     * The share of time that it deserves now, relative to the others; 0 while it waits for the bounds to move.
     *
     * @param seconds the time that it has had since it last moved a bound, which counts for less the longer that took
     */
    double weight(double seconds);

    /**
     * One more runner of the same method, or null if there is no use for one now. It is called while this one may be at
     * work, under the schedule's lock, so it must be cheap. Only the first strategy's weight counts, and only its end is
     * the method's. A fork may be closed after any turn, so work that must be finished is kept where all can resume it.
     */
    default @Nullable Strategy fork() {
        return null;
    }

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
