package dev.chi.internal.portfolio;

import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.cover.LargestSets;
import dev.chi.internal.cover.Weighting;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Proves the independence number, divides the order by it, and covers with the largest sets if that count is tight. A
 * looser limit on that number is far quicker to prove, so a few of those come first, unless the gap is about to close.
 */
final class CountingStrategy extends Strategy {
    private static final String NAME = "independence";
    private static final int FIRST_MOVES = 3000;
    private static final int MOVES_PER_TURN = 300;
    /** Each limit exceeds the largest set known by this many times less than the one before. */
    private static final int TIGHTENING = 4;
    /** With less slack than this, in whole sets, the cover search is small. */
    private static final double MAX_LOOSENESS = 0.5;

    private final BitGraph matrix;
    private @Nullable IndependentSets view;
    private volatile @Nullable LargestSets listing;
    private @Nullable CoverLadder ladder;
    private int independence;
    private long listingTicks;

    CountingStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
        if (ladder != null) {
            return ladder.step(turn);
        }
        if (view == null) {
            if (!memory.resize(IndependentSets.bytesFor(arena.order()))) {
                return turn.waitForMemory();
            }
            view = new IndependentSets(matrix, random, turn::raceOver);
            independence = view.largest(FIRST_MOVES);
        }
        independence = Math.max(independence, view.largest(MOVES_PER_TURN));
        if (boundFor(independence) < arena.bounds().lower()) {
            return false;
        }
        LargestSets sets = nextListing(view);
        listing = sets;
        if (!sets.work().run(turn::over)) {
            listingTicks += turn.spent();
            return true;
        }
        listing = null;
        Weighting weighting = sets.weighting();
        arena.bounds().raise(view.bound(sets.plain(), NAME));
        arena.bounds().raise(view.bound(weighting, NAME));
        independence = Math.max(independence, sets.largestSeen());
        if (sets.plain().limit() == independence) {
            ladder = new CoverLadder(arena.search(), view, weighting);
        }
        return independence > 1;
    }

    private LargestSets nextListing(IndependentSets sets) {
        LargestSets current = listing;
        if (current == null || (closing() && current.plain().limit() > independence)) {
            int known = arena.order() / Math.max(1, arena.bounds().lower());
            int excess = closing() ? 0 : Math.max(0, known - independence) / TIGHTENING;
            // Where the count leaves no slack, the cover search lists the largest sets anyway.
            boolean sharpening = excess == 0 && arena.order() % independence != 0;
            listingTicks = 0;
            current = new LargestSets(sets.graph(), independence + excess, sharpening);
        }
        current.expect(independence);
        int plain = current.plain().bound();
        if (plain >= arena.bounds().upper()
                || current.weighting().bound() <= Math.max(plain, arena.bounds().lower())) {
            current.stopSharpening();
        }
        return current;
    }

    private int boundFor(int limit) {
        return (arena.order() + limit - 1) / limit;
    }

    /** Sharpening is worth about half a vertex in each set. */
    private boolean closing() {
        return independence > 1 && arena.order() > (arena.bounds().upper() - 1L) * (independence - 0.5);
    }

    @Override
    @Nullable
    Strategy helper() {
        return HelperStrategy.of(arena, () -> {
            LargestSets sets = listing;
            return sets == null ? null : sets.work();
        });
    }

    /** The proof is urgent if it would close the gap, and the cover if the count is tight and the gap small. */
    @Override
    Outlook outlook() {
        if (ladder != null) {
            boolean promising = ladder.looseness() < MAX_LOOSENESS && arena.gap() <= 2;
            return promising ? Outlook.of(ladder.looseness() == 0, Sign.NEAR, Sign.FAIR) : Outlook.of(Sign.PLAIN);
        }
        LargestSets sets = listing;
        if (sets != null && !Forecast.withinReach(listingTicks, sets.progress())) {
            return Outlook.of(Sign.PLAIN);
        } else if (closing()) {
            return Outlook.of(Sign.STRONG).gaining(arena.gap());
        }
        int gain =
                independence < 2 ? 0 : boundFor(independence) - arena.bounds().lower();
        return gain > 0 ? Outlook.of(Sign.FAIR).gaining(gain) : Outlook.of(Sign.PLAIN);
    }

    @Override
    void close() {
        memory.release();
        if (ladder != null) {
            ladder.close();
        }
    }
}
