package dev.chi.internal.search;

import dev.chi.internal.proof.text.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the threads solving one graph share.
 *
 * @param seed seeds every random choice
 * @param alwaysSplit makes engines split their work at every node, idle worker or not, so that stress tests race
 * @param scratch present if a certificate is wanted; a method that is too slow to run twice logs its proof there
 * @param deterministic whether any number of threads must do the same in every run, as one thread always does
 */
public record SolveContext(
        SharedBounds bounds,
        Budget budget,
        Workers workers,
        Counters counters,
        long seed,
        boolean alwaysSplit,
        @Nullable Scratch scratch,
        boolean deterministic) {
    private static final long ROOM_POLL_NANOS = 1_000_000;

    /** A solve whose threads run freely. */
    public SolveContext(
            SharedBounds bounds,
            Budget budget,
            Workers workers,
            Counters counters,
            long seed,
            boolean alwaysSplit,
            @Nullable Scratch scratch) {
        this(bounds, budget, workers, counters, seed, alwaysSplit, scratch, false);
    }

    /** A solve whose threads run freely, without a certificate. */
    public SolveContext(
            SharedBounds bounds, Budget budget, Workers workers, Counters counters, long seed, boolean alwaysSplit) {
        this(bounds, budget, workers, counters, seed, alwaysSplit, null);
    }

    /** Whether all work on this graph should end: the question is settled, or the budget is spent. */
    public boolean over() {
        return bounds.settled() || budget.spent();
    }

    /**
     * For a search that was stopped and has freed its memory. If other solves were to blame, waits until they have left room,
     * and returns true: it should start over. Whoever waits holds nothing, so solves cannot wait for each other.
     */
    public boolean awaitRoom() {
        if (!budget.takeCrowdedOut()) {
            return false;
        }
        while (budget.crowded() && !over()) {
            workers.park(ROOM_POLL_NANOS);
        }
        return !over();
    }

    /** The same solve, within a {@linkplain Budget#part part} of its budget. */
    public SolveContext under(Budget part) {
        return new SolveContext(bounds, part, workers, counters, seed, alwaysSplit, scratch, deterministic);
    }

    /** The same solve, for a question whose answer needs no certificate. */
    public SolveContext withoutLogs() {
        return new SolveContext(bounds, budget, workers, counters, seed, alwaysSplit, null, deterministic);
    }

    /** The same solve, working on the bounds of a derived graph. */
    public SolveContext on(SharedBounds derived) {
        return new SolveContext(derived, budget, workers, counters, seed, alwaysSplit, scratch, deterministic);
    }

    /** Whether threads may work at once only in {@link Lockstep}. */
    public boolean inLockstep() {
        return deterministic && workers.threads() > 1;
    }

    /** The same solve on a copy of the bounds, for a task in {@link Lockstep}. */
    public SolveContext apart() {
        SolveContext copy = on(bounds.ofPart(bounds.coloring().order(), bounds.question(), () -> {}));
        copy.learnFrom(this);
        return copy;
    }

    /** Takes over whichever of the other's bounds are better. */
    public void learnFrom(SolveContext other) {
        bounds.offer(other.bounds.coloring());
        bounds.raise(other.bounds.lowerBound());
    }
}
