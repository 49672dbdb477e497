package dev.chi.internal.portfolio;

import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.FractionalBound;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.cover.Weighting;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Raises the bound to the fractional chromatic number, and goes on to cover with the sets that its weights allow. */
final class FractionalStrategy extends Strategy {
    private static final String NAME = "fractional";
    /** The order times the independence number, beyond which the sets are too many for a cover search. */
    private static final int MAX_COVER_SIZE = 6000;

    private static final int MOVES = 1000;
    /** Color classes up to this size mean few independent sets, and there the bound is both cheap and strong. */
    private static final int SMALL_CLASS = 12;

    private final BitGraph matrix;
    private @Nullable IndependentSets view;
    private volatile @Nullable FractionalBound rounds;
    private volatile @Nullable CoverLadder ladder;
    private boolean coverable;
    private long checkTicks;

    FractionalStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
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
        view = new IndependentSets(matrix, random, turn::raceOver);
        coverable = order * view.largest(MOVES) <= MAX_COVER_SIZE;
        rounds = new FractionalBound(view.graph(), view.renumber(arena.bounds().coloring()), random);
        return true;
    }

    @Override
    @Nullable
    Strategy helper() {
        return HelperStrategy.of(arena, () -> {
            FractionalBound bound = rounds;
            CoverLadder covers = ladder;
            return covers != null ? covers.sharedWork() : bound != null ? bound.sharedWork() : null;
        });
    }

    /** It makes headway while its weights promise a higher bound, and their check is within reach. */
    @Override
    Outlook outlook() {
        CoverLadder covers = ladder;
        if (covers != null) {
            Sign sign = covers.looseness() < 1 ? Sign.FAIR : Sign.PLAIN;
            return Outlook.of(covers.ticksLeft() < Tuning.PLAUSIBLE, Sign.NEAR, sign)
                    .endingIn(covers.ticksLeft());
        }
        FractionalBound bound = rounds;
        int gain = bound == null ? 0 : bound.hopedBound() - arena.bounds().lower();
        if (bound != null && gain > 0 && Forecast.withinReach(checkTicks, bound.checkProgress())) {
            return Outlook.of(Sign.FAIR).gaining(gain);
        }
        return Outlook.of(
                checkTicks == 0 && arena.order() <= SMALL_CLASS * arena.bounds().upper(), Sign.FAIR, Sign.PLAIN);
    }

    @Override
    void close() {
        memory.release();
        CoverLadder covers = ladder;
        if (covers != null) {
            covers.close();
        }
    }
}
