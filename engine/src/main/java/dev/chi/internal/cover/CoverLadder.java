package dev.chi.internal.cover;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link TightCover} for the lower bound, and then for each next number of colors, for as long as one weighting
 * leaves few enough sets to list. While a search lasts, {@link SymmetricCovers} get most of its turns.
 */
public final class CoverLadder {
    private static final String NAME = "set-cover";
    private static final int MAX_SETS = 600_000;
    /** A clique this much smaller than the number of colors can still become full deep in the search. */
    private static final int CLIQUE_SHORTFALL = 3;

    private static final int CLIQUE_POLLS = 200;
    private static final int TURNS_PER_PLAIN_TURN = 4;

    private final SolveContext search;
    private final SharedBounds bounds;
    private final int order;
    private final IndependentSets view;
    private final Weighting weighting;
    private final Allowance memory;
    private final List<long[]> sets = new ArrayList<>();
    private int colors;
    private boolean overflow;
    private boolean starved;
    private @Nullable HeavySets listing;
    private @Nullable SetOrbits singles;
    private @Nullable TightCover cover;
    private @Nullable SymmetricCovers symmetric;
    private List<long[]> cliques = List.of();
    private int turns;
    private @Nullable CoverLog log;

    public CoverLadder(SolveContext search, IndependentSets view, Weighting weighting) {
        this.search = search;
        this.bounds = search.bounds();
        this.order = view.graph().order();
        this.view = view;
        this.weighting = weighting;
        this.memory = new Allowance(search.budget());
    }

    /** The slack at the lower bound, in whole sets. The less there is, the smaller the search. */
    public double looseness() {
        return (double) weighting.slack(bounds.lower()) / weighting.limit();
    }

    /** Works for a turn, and says whether there is more to do. The lower bound is at least the weighting's. */
    public boolean step(Turn turn) {
        if (listing == null || singles == null || bounds.lower() > colors) {
            close();
            colors = bounds.lower();
            listing = new HeavySets(view.graph(), weighting.weights(), threshold(), this::keep);
            singles = new SetOrbits(order, sets, List.of());
        }
        if (cover == null) {
            if (!listing.run(() -> overflow || turn.over()) || overflow || !singles.run(turn::over)) {
                return starved ? startOverLater(turn) : !overflow;
            }
            cliques = largeCliques();
            cover = coverOf(singles);
        }
        if (log != null || turns++ % TURNS_PER_PLAIN_TURN == 0 || !trySymmetric(turn)) {
            search(cover, turn);
        }
        return true;
    }

    private boolean startOverLater(Turn turn) {
        close();
        listing = null;
        overflow = false;
        starved = false;
        return turn.waitForMemory();
    }

    private TightCover coverOf(SetOrbits orbits) {
        return new TightCover(order, colors, weighting, orbits, cliques, log);
    }

    private void search(TightCover complete, Turn turn) {
        if (complete.run(turn::over)) {
            int[] coloring = complete.coloring();
            if (coloring == null) {
                bounds.raise(LowerBound.of(colors + 1, NAME, proof(view, weighting, colors)));
            } else {
                bounds.offer(view.restore(coloring, NAME));
            }
        }
    }

    /** The proof climbs the same rung of a new ladder, and logs it. */
    private static Proof proof(IndependentSets view, Weighting weighting, int colors) {
        return view.proof(weighting, colors + 1, (log, search) -> {
            SolveContext again = search.on(SharedBounds.asking(view.graph().order(), colors + 1));
            CoverLadder ladder = new CoverLadder(again, view, weighting);
            ladder.log = log;
            try {
                while (!again.bounds().settled()) {
                    Turn turn = new Turn(Budget.UNLIMITED, again::over);
                    if (search.budget().spent() || !ladder.step(turn) || turn.starved()) {
                        throw new Halt();
                    }
                }
            } finally {
                ladder.close();
            }
            if (again.bounds().lower() <= colors) {
                throw new IllegalStateException("the cover search finds a coloring below its own lower bound");
            }
        });
    }

    /** Returns whether it used the turn. */
    private boolean trySymmetric(Turn turn) {
        if (symmetric == null) {
            symmetric = new SymmetricCovers(order, search.budget(), view.symmetries(), sets, colors, this::coverOf);
        }
        if (symmetric.exhausted()) {
            return false;
        }
        int[] coloring = symmetric.step(turn);
        if (coloring != null) {
            bounds.offer(view.restore(coloring, "symmetric-cover"));
        }
        return true;
    }

    private long threshold() {
        return weighting.limit() - weighting.slack(colors);
    }

    private long keep(long[] set, long weight) {
        starved |= sets.size() % 1024 == 0 && !memory.resize(TightCover.bytesFor(order, sets.size() + 1024, colors));
        overflow |= starved || sets.size() == MAX_SETS;
        if (!overflow) {
            sets.add(set.clone());
        }
        return threshold();
    }

    /** Some of the cliques that are nearly as large as the number of colors. Missing one only prunes less. */
    private List<long[]> largeCliques() {
        List<long[]> found = new ArrayList<>();
        int size = Math.max(3, colors - CLIQUE_SHORTFALL);
        int[] polls = {0};
        new HeavySets(view.complement(), Weighting.ones(order), size, (clique, weight) -> {
                    found.add(clique.clone());
                    return size;
                })
                .run(() -> found.size() > order || ++polls[0] > CLIQUE_POLLS);
        return found;
    }

    /** Drops the sets, and every search over them. */
    public void close() {
        if (symmetric != null) {
            symmetric.close();
        }
        symmetric = null;
        cover = null;
        turns = 0;
        sets.clear();
        memory.release();
    }
}
