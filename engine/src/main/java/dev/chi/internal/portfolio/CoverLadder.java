package dev.chi.internal.portfolio;

import dev.chi.internal.bounds.HeavySets;
import dev.chi.internal.bounds.TightCover;
import dev.chi.internal.bounds.Weighting;
import dev.chi.internal.search.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link TightCover} for the lower bound, and then for each next number of colors, for as long as one weighting
 * leaves few enough sets to list.
 */
final class CoverLadder {
    private static final String NAME = "set-cover";
    private static final int MAX_SETS = 400_000;
    /** A clique this much smaller than the number of colors can still become full deep in the search. */
    private static final int CLIQUE_SHORTFALL = 3;

    private static final int CLIQUE_POLLS = 200;

    private final Piece piece;
    private final IndependentSets view;
    private final Weighting weighting;
    private final Allowance memory;
    private final List<long[]> sets = new ArrayList<>();
    private int colors;
    private boolean overflow;
    private @Nullable HeavySets listing;
    private @Nullable TightCover cover;

    CoverLadder(Piece piece, IndependentSets view, Weighting weighting) {
        this.piece = piece;
        this.view = view;
        this.weighting = weighting;
        this.memory = piece.allowance();
    }

    /** The slack at the lower bound, in whole sets. The less there is, the smaller the search. */
    double looseness() {
        return (double) weighting.slack(piece.bounds().lower()) / weighting.limit();
    }

    /** Works for a turn, and says whether there is more to do. The lower bound is at least the weighting's. */
    boolean step(Turn turn) {
        if (listing == null || piece.bounds().lower() > colors) {
            colors = piece.bounds().lower();
            sets.clear();
            cover = null;
            listing = new HeavySets(view.graph(), weighting.weights(), threshold(), this::keep);
        }
        if (cover == null) {
            if (!listing.run(() -> overflow || turn.over()) || overflow) {
                return !overflow;
            }
            cover = new TightCover(piece.order(), colors, weighting, sets, largeCliques());
        }
        if (cover.run(turn::over)) {
            int[] coloring = cover.coloring();
            if (coloring == null) {
                piece.bounds().raise(LowerBound.of(colors + 1, NAME));
            } else {
                piece.bounds().offer(view.restore(coloring, NAME));
            }
        }
        return true;
    }

    private long threshold() {
        return weighting.limit() - weighting.slack(colors);
    }

    private long keep(long[] set, long weight) {
        overflow |= sets.size() == MAX_SETS
                || (sets.size() % 1024 == 0
                        && !memory.resize(TightCover.bytesFor(piece.order(), sets.size() + 1024, colors)));
        if (!overflow) {
            sets.add(set.clone());
        }
        return threshold();
    }

    /** Some of the cliques that are nearly as large as the number of colors. Missing one only prunes less. */
    private List<long[]> largeCliques() {
        List<long[]> cliques = new ArrayList<>();
        int[] ones = new int[piece.order()];
        Arrays.fill(ones, 1);
        int size = Math.max(3, colors - CLIQUE_SHORTFALL);
        int[] polls = {0};
        new HeavySets(view.complement(), ones, size, (clique, weight) -> {
                    cliques.add(clique.clone());
                    return size;
                })
                .run(() -> cliques.size() > piece.order() || ++polls[0] > CLIQUE_POLLS);
        return cliques;
    }

    void close() {
        memory.release();
    }
}
