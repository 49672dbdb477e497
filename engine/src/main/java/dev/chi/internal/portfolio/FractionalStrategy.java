package dev.chi.internal.portfolio;

import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.FractionalBound;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.cover.Weighting;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Raises the bound to the fractional chromatic number, and goes on to cover with the sets that its weights allow. */
final class FractionalStrategy implements Strategy {
    private static final String NAME = "fractional";
    /** The order times the independence number, beyond which the sets are too many for a cover search. */
    private static final int MAX_COVER_SIZE = 6000;

    private static final int MOVES = 1000;
    /** A search is worth its share while it is forecast to end within this time. */
    private static final long PLAUSIBLE = 10 * Tuning.HORIZON;
    /** Color classes up to this size mean few independent sets, and there the bound is both cheap and strong. */
    private static final int SMALL_CLASS = 12;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private @Nullable IndependentSets view;
    private volatile @Nullable FractionalBound rounds;
    private volatile @Nullable CoverLadder ladder;
    private boolean coverable;
    private long checkTicks;

    FractionalStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        CoverLadder covers = ladder;
        if (covers != null) {
            return covers.step(turn);
        }
        FractionalBound bound = rounds;
        if (view == null || bound == null) {
            return prepare(turn);
        }
        boolean done = bound.run(turn::over, arena.bounds().lower());
        checkTicks = bound.checkProgress() == 1 ? 0 : checkTicks + turn.spent();
        Weighting best = bound.best();
        if (best != null) {
            arena.bounds().raise(view.bound(best, NAME));
        }
        if (best != null && done && coverable) {
            ladder = new CoverLadder(arena.search(), view, best);
            rounds = null;
            memory.resize(IndependentSets.bytesFor(arena.order()));
            return true;
        }
        return !done && bound.ceiling() > arena.bounds().lower() - (coverable ? 1 : 0);
    }

    private boolean prepare(Turn turn) {
        int order = arena.order();
        if (!memory.resize(IndependentSets.bytesFor(order) + FractionalBound.bytesFor(order))) {
            return turn.waitForMemory();
        }
        view = new IndependentSets(matrix, arena.newRandom(), turn::raceOver);
        coverable = order * view.largest(MOVES) <= MAX_COVER_SIZE;
        rounds = new FractionalBound(view.graph(), view.renumber(arena.bounds().coloring()), arena.newRandom());
        return true;
    }

    @Override
    public @Nullable Strategy helper() {
        return HelperStrategy.of(() -> {
            FractionalBound bound = rounds;
            CoverLadder covers = ladder;
            return covers != null ? covers.sharedWork() : bound != null ? bound.sharedWork() : null;
        });
    }

    /** It makes headway while its weights promise a higher bound, and their check is within reach. */
    @Override
    public Outlook outlook() {
        CoverLadder covers = ladder;
        if (covers != null) {
            Sign sign = covers.looseness() < 1 ? Sign.FAIR : Sign.PLAIN;
            return Outlook.of(covers.ticksLeft() < PLAUSIBLE, Sign.NEAR, sign).endingIn(covers.ticksLeft());
        }
        FractionalBound bound = rounds;
        int gain = bound == null ? 0 : bound.hopedBound() - arena.bounds().lower();
        if (bound != null && gain > 0 && checkTicks < Tuning.PATIENCE + PLAUSIBLE * bound.checkProgress()) {
            return Outlook.of(Sign.FAIR).gaining(gain);
        }
        return Outlook.of(
                checkTicks == 0 && arena.order() <= SMALL_CLASS * arena.bounds().upper(), Sign.FAIR, Sign.PLAIN);
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        memory.release();
        CoverLadder covers = ladder;
        if (covers != null) {
            covers.close();
        }
    }
}
