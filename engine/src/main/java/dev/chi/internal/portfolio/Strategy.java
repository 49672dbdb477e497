package dev.chi.internal.portfolio;

import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * One method in a {@link Race}. It reports through its {@link Arena} only, and reads no clock. The race calls it from one thread
 * at a time, though not always the same one.
 */
interface Strategy {
    /** Works for about one turn, and says whether it has more to give; see also {@link Turn#waitForMemory}. */
    boolean step(Turn turn);

    /** What it knows of its chances now. It is asked before every turn of any method, so it must be cheap. */
    Outlook outlook();

    /**
     * A fork that searches on its own, in the given arena, or null if there is no use for one now. It is called while this one
     * may be at work, under the schedule's lock, so it must be cheap. Only the first strategy's outlook counts, and only its end
     * is the method's. A fork may be closed after any turn.
     */
    default @Nullable Strategy copy(Arena arena) {
        return null;
    }

    /**
     * As {@link #copy}, and preferred to it, but the fork shares this one's search. Work that must be finished is kept where all
     * can resume it. A deterministic race makes none.
     */
    default @Nullable Strategy helper() {
        return null;
    }

    /** Whether it would settle any graph, given the time. */
    default boolean complete() {
        return false;
    }

    /** Whether it spreads over idle workers by itself. When it outweighs all the others, they leave it the threads. */
    default boolean spreads() {
        return false;
    }

    /** Whether it loads a library or starts a program, which costs more than most graphs take. The others go first. */
    default boolean slowToStart() {
        return false;
    }

    /** Frees what it holds. Called once, when it has ended or the race has. */
    void close();
}
