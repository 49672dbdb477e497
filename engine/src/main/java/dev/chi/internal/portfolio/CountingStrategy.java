package dev.chi.internal.portfolio;

import dev.chi.internal.cover.CoverLadder;
import dev.chi.internal.cover.HeavySets;
import dev.chi.internal.cover.IndependentSets;
import dev.chi.internal.cover.LargestSets;
import dev.chi.internal.cover.Weighting;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Proves the independence number, divides the order by it, and covers with the largest sets if that count is tight. */
final class CountingStrategy implements Strategy {
    private static final String NAME = "independence";
    private static final int FIRST_MOVES = 3000;
    private static final int MOVES_PER_TURN = 300;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final int[] ones;
    private @Nullable IndependentSets view;
    private @Nullable HeavySets proof;
    private @Nullable LargestSets sharper;
    private @Nullable CoverLadder ladder;
    private int independence;

    CountingStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
        this.ones = Weighting.ones(arena.order());
    }

    @Override
    public boolean step(Turn turn) {
        if (ladder != null) {
            return ladder.step(turn);
        }
        if (view == null) {
            if (!memory.resize(IndependentSets.bytesFor(arena.order()))) {
                return turn.waitForMemory();
            }
            view = new IndependentSets(arena.graph(), matrix, arena.newRandom(), turn::raceOver);
            independence = view.largest(FIRST_MOVES);
        }
        if (sharper != null) {
            sharpen(view, sharper, turn);
            return true;
        }
        int found = view.largest(MOVES_PER_TURN);
        if (proof == null || found > independence) {
            independence = Math.max(independence, found);
            proof = new HeavySets(view.graph(), ones, independence + 1L, (set, size) -> {
                independence = (int) size;
                return size + 1;
            });
        }
        if (hopedBound() < arena.bounds().lower()) {
            return false;
        }
        if (proof.run(turn::over)) {
            arena.bounds().raise(view.bound(new Weighting(ones, independence), NAME));
            sharper = independence < 2 ? null : new LargestSets(view.graph(), independence);
            return sharper != null;
        }
        return true;
    }

    /** Moves on to the cover when the sharper bound is proven, or has fallen to the bound that is known. */
    private void sharpen(IndependentSets sets, LargestSets listing, Turn turn) {
        boolean proven = listing.run(turn::over);
        Weighting weighting = listing.weighting();
        if (proven) {
            arena.bounds().raise(sets.bound(weighting, NAME));
            ladder = new CoverLadder(arena.search(), sets, weighting);
        } else if (weighting.bound() <= arena.bounds().lower()) {
            ladder = new CoverLadder(arena.search(), sets, new Weighting(ones, independence));
        }
    }

    private int hopedBound() {
        return (arena.order() + independence - 1) / independence;
    }

    /** The proof is urgent if it would close the gap, and the cover if the count is tight and the gap small. */
    @Override
    public double weight(double seconds) {
        int upper = arena.bounds().upper();
        if (ladder != null) {
            boolean promising =
                    ladder.looseness() < 0.5 && upper - arena.bounds().lower() <= 2;
            return promising
                    ? 1 + Strategy.fading(ladder.looseness() == 0 ? 24 : 8, 3, seconds)
                    : Strategy.fading(2, 0.3, seconds);
        }
        // Sharpening is worth about half a vertex in each set.
        boolean closing = independence > 1 && arena.order() > (upper - 1L) * (independence - 0.5);
        return closing ? 30 : 0.3 + Strategy.fading(2, 0.5, seconds);
    }

    @Override
    public void close() {
        memory.release();
        if (ladder != null) {
            ladder.close();
        }
    }
}
