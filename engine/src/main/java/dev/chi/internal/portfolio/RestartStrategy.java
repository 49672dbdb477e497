package dev.chi.internal.portfolio;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs an engine that cannot pause. It starts over in ever longer turns, each charged in full, and each from the bounds
 * that the race has reached by then. An engine that returns with time to spare has no more to give.
 */
final class RestartStrategy implements Strategy {
    private static final long FIRST_RUN_NANOS = 20_000_000;
    private static final int GROWTH = 3;
    private static final long MOST_BYTES = 1L << 30;

    private final Arena arena;
    private final double firstWeight;
    private final ColoringEngine engine;
    private final Allowance memory;
    private long runNanos = FIRST_RUN_NANOS;

    RestartStrategy(Arena arena, double firstWeight, ColoringEngine engine) {
        this.arena = arena;
        this.firstWeight = firstWeight;
        this.engine = engine;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        SolveContext race = arena.search();
        Budget budget = new Budget(runNanos, new AtomicLong(reserveHalf()), turn::raceOver);
        try {
            engine.solve(
                    arena.graph(),
                    new SolveContext(race.bounds(), budget, race.workers(), race.counters(), race.seed(), false));
        } finally {
            memory.release();
        }
        runNanos = Math.min(runNanos, Long.MAX_VALUE / (2 * GROWTH)) * GROWTH;
        return budget.spent();
    }

    /** Leaves the other strategies at least as much memory as it takes. */
    private long reserveHalf() {
        long bytes = MOST_BYTES;
        while (!memory.resize(2 * bytes)) {
            bytes /= 2;
        }
        memory.resize(bytes);
        return bytes;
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
