package dev.chi.internal.search;

/**
 * Everything that the threads solving one graph share.
 *
 * @param seed seeds every random choice
 * @param alwaysSplit makes engines split their work at every node, idle worker or not, so that stress tests race
 */
public record SolveContext(
        SharedBounds bounds, Budget budget, Workers workers, Counters counters, long seed, boolean alwaysSplit) {

    /** Whether all work on this graph should end: the question is settled, or the budget is spent. */
    public boolean over() {
        return bounds.settled() || budget.spent();
    }

    /** The same solve, within a {@linkplain Budget#part part} of its budget. */
    public SolveContext under(Budget part) {
        return new SolveContext(bounds, part, workers, counters, seed, alwaysSplit);
    }

    /** The same solve, working on the bounds of a derived graph. */
    public SolveContext on(SharedBounds derived) {
        return new SolveContext(derived, budget, workers, counters, seed, alwaysSplit);
    }
}
