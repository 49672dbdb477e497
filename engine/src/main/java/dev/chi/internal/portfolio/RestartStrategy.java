package dev.chi.internal.portfolio;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Turn;

/**
 * Runs an engine that cannot pause. It starts over in ever longer turns, each charged in full, and each from the bounds
 * that the race has reached by then. An engine that returns with time and memory to spare has no more to give.
 */
final class RestartStrategy implements Strategy {
    private static final long FIRST_RUN_NANOS = 20_000_000;
    private static final int GROWTH = 3;

    private final Arena arena;
    private final double firstWeight;
    private final ColoringEngine engine;
    private long runNanos = FIRST_RUN_NANOS;

    RestartStrategy(Arena arena, double firstWeight, ColoringEngine engine) {
        this.arena = arena;
        this.firstWeight = firstWeight;
        this.engine = engine;
    }

    @Override
    public boolean step(Turn turn) {
        Effort effort = new Effort();
        long nanos = runNanos;
        Budget budget = arena.search().budget().part(() -> effort.reached(nanos) || turn.raceOver());
        engine.solve(arena.graph(), arena.search().under(budget));
        if (!budget.spent()) {
            return budget.refused() && turn.waitForMemory();
        }
        runNanos = Math.min(runNanos, Long.MAX_VALUE / (2 * GROWTH)) * GROWTH;
        return true;
    }

    /** A complete search is worth most when one or two steps would close the gap. */
    @Override
    public double weight(double seconds) {
        boolean close = arena.bounds().upper() - arena.bounds().lower() <= 2;
        return close ? firstWeight : Strategy.fading(firstWeight, 0.3, seconds);
    }

    @Override
    public void close() {}
}
