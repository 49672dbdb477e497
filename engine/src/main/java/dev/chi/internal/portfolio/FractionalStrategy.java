package dev.chi.internal.portfolio;

import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.FractionalBound;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.cover.Weighting;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Raises the bound to the fractional chromatic number, and goes on to cover with the sets that its weights allow. */
final class FractionalStrategy implements Strategy {
    private static final String NAME = "fractional";
    private static final long MAX_PROGRAM_MILLIS = 1000;
    /** The order times the independence number, beyond which the rounds are too many and too slow. */
    private static final int MAX_SIZE = 6000;

    /** Above this order one round takes a good part of a second. */
    private static final int MAX_QUICK_ORDER = 256;

    private static final int MOVES = 1000;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private @Nullable IndependentSets view;
    private @Nullable FractionalBound rounds;
    private @Nullable CoverLadder ladder;

    FractionalStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        if (ladder != null) {
            return ladder.step(turn);
        }
        if (view == null || rounds == null) {
            return prepare(turn);
        }
        long millis = Math.min(MAX_PROGRAM_MILLIS, arena.search().budget().remainingNanos() / 1_000_000);
        boolean done = rounds.run(turn::over, Math.max(1, millis));
        Weighting best = rounds.best();
        if (best != null) {
            arena.bounds().raise(view.bound(best, NAME));
            ladder = done ? new CoverLadder(arena.search(), view, best) : null;
        }
        return ladder != null || (!done && rounds.ceiling() > arena.bounds().lower() - 1);
    }

    private boolean prepare(Turn turn) {
        int order = arena.order();
        if (order * order / arena.bounds().upper() > MAX_SIZE) {
            return false;
        }
        if (view == null) {
            if (!memory.resize(IndependentSets.bytesFor(order))) {
                return turn.waitForMemory();
            }
            view = new IndependentSets(arena.graph(), matrix, arena.newRandom(), turn::raceOver);
        }
        if (order * view.largest(MOVES) > MAX_SIZE) {
            return false;
        }
        if (!memory.resize(FractionalBound.bytesFor(order))) {
            return turn.waitForMemory();
        }
        rounds = new FractionalBound(view.graph(), view.renumber(arena.bounds().coloring()));
        return true;
    }

    /** Small color classes mean few independent sets, and there the bound is both cheap and strong. */
    @Override
    public double weight(double seconds) {
        if (ladder != null) {
            return ladder.looseness() < 1 ? 2 + Strategy.fading(8, 4, seconds) : Strategy.fading(2, 0.5, seconds);
        }
        return Strategy.fading(
                arena.order() <= 8 * arena.bounds().upper() && arena.order() <= MAX_QUICK_ORDER ? 8 : 1, 1, seconds);
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        memory.release();
        if (ladder != null) {
            ladder.close();
        }
    }
}
