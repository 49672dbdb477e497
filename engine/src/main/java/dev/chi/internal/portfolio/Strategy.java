package dev.chi.internal.portfolio;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Turn;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One method in a {@link Race}. It reports through its {@link Arena} only, and reads no clock. The race calls it from one thread
 * at a time, though not always the same one.
 */
abstract class Strategy {
    final Arena arena;
    final Allowance memory;
    final SplittableRandom random;

    Strategy(Arena arena) {
        this.arena = arena;
        this.memory = new Allowance(arena.search().budget());
        this.random = arena.newRandom();
    }

    /** Works for about one turn, and says whether it has more to give; see also {@link Turn#waitForMemory}. */
    abstract boolean step(Turn turn);

    /** What it knows of its chances now. It is asked before every turn of any method, so it must be cheap. */
    abstract Outlook outlook();

    /**
     * A fork that searches on its own, in the given arena, or null if there is no use for one now. It is called while this one
     * may be at work, under the schedule's lock, so it must be cheap. Only the first strategy's outlook counts, and only its end
     * is the method's. A fork may be closed after any turn.
     */
    @Nullable
    Strategy copy(Arena view) {
        return null;
    }

    /**
     * As {@link #copy}, and preferred to it, but the fork shares this one's search. Work that must be finished is kept where all
     * can resume it. A deterministic race makes none.
     */
    @Nullable
    Strategy helper() {
        return null;
    }

    /** Whether it would settle any graph, given the time. */
    boolean complete() {
        return false;
    }

    /** Whether it spreads over idle workers by itself. When it outweighs all the others, they leave it the threads. */
    boolean spreads() {
        return false;
    }

    /** Frees what it holds. Called once, when it has ended or the race has. */
    void close() {
        memory.release();
    }
}
