package dev.chi.internal.cover;

import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Helpers;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SharedWork;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ZykovCover} for the lower bound, and then for each next number of colors, for as long as one weighting leaves
 * few enough sets to list.
 */
public final class CoverLadder {
    private static final String NAME = "set-cover";
    private static final int MAX_SETS = 150_000;
    private static final int SETS_PER_CHARGE = 1024;
    private static final long PROOF_TURN = 5 * Effort.MILLISECOND;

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
    private volatile @Nullable ZykovCover tree;
    private @Nullable CoverLog log;

    public CoverLadder(SolveContext search, IndependentSets view, Weighting weighting) {
        this.search = search;
        this.bounds = search.bounds();
        this.order = view.graph().order();
        this.view = view;
        this.weighting = weighting;
        this.memory = new Allowance(search.budget());
    }

    /** The search that other threads can join, if there is one. Any thread may ask. */
    public @Nullable SharedWork sharedWork() {
        return tree;
    }

    /** The work that the search for this rung is forecast to need yet; infinite if there is no telling. */
    public double ticksLeft() {
        ZykovCover current = tree;
        return current == null ? Double.POSITIVE_INFINITY : current.ticksLeft();
    }

    /** The slack at the lower bound, in whole sets. The less there is, the smaller the search. */
    public double looseness() {
        return (double) weighting.slack(bounds.lower()) / weighting.limit();
    }

    /** Works for a turn, and says whether there is more to do. The lower bound is at least the weighting's. */
    public boolean step(Turn turn) {
        if (listing == null || bounds.lower() > colors) {
            close();
            colors = bounds.lower();
            listing = new HeavySets(view.graph(), weighting.weights(), threshold(), this::keep);
        }
        ZykovCover branching = tree;
        if (branching == null) {
            if (!listing.run(() -> overflow || turn.over()) || overflow) {
                return starved ? startOverLater(turn) : !overflow;
            }
            branching = new ZykovCover(order, colors, sets, search.budget(), log);
            tree = branching;
        }
        if (branching.run(turn::over)) {
            conclude(branching.coloring());
        } else if (branching.starved()) {
            return startOverLater(turn);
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

    private void conclude(int @Nullable [] coloring) {
        if (coloring == null) {
            bounds.raise(LowerBound.of(colors + 1, NAME, proof(view, weighting, colors)));
        } else {
            bounds.offer(view.restore(coloring, NAME));
        }
    }

    /** The proof climbs the same rung of a new ladder, and logs it. */
    private static Proof proof(IndependentSets view, Weighting weighting, int colors) {
        return view.proof(weighting, colors + 1, (log, search) -> {
            SolveContext again = search.on(SharedBounds.asking(view.graph().order(), colors + 1));
            CoverLadder ladder = new CoverLadder(again, view, weighting);
            ladder.log = log;
            Helpers helpers = new Helpers(again.workers());
            try {
                helpers.during(() -> ladder.climbOneRung(helpers));
            } finally {
                ladder.close();
            }
            if (again.bounds().lower() <= colors) {
                throw new IllegalStateException("the cover search finds a coloring below its own lower bound");
            }
        });
    }

    /** Idle workers help, unless the proof must repeat. One that fails leaves its node open, so its failure ends the search. */
    private void climbOneRung(Helpers helpers) {
        BooleanSupplier leave =
                () -> helpers.stopped() || search.over() || search.workers().hasBacklog();
        while (!bounds.settled() && !helpers.stopped()) {
            Turn turn = new Turn(PROOF_TURN, search::over);
            if (search.budget().spent() || !step(turn) || turn.starved()) {
                throw new Halt();
            }
            SharedWork work = tree;
            if (work != null && work.hasFreePart() && !search.deterministic()) {
                helpers.summon(() -> work.run(leave));
            }
        }
    }

    private long threshold() {
        return weighting.limit() - weighting.slack(colors);
    }

    private long keep(long[] set, long weight) {
        long bytes = (sets.size() + SETS_PER_CHARGE) * (24L + 8L * set.length);
        starved |= sets.size() % SETS_PER_CHARGE == 0 && !memory.resize(bytes);
        overflow |= starved || sets.size() == MAX_SETS;
        if (!overflow) {
            sets.add(set.clone());
        }
        return threshold();
    }

    /** Drops the sets, and every search over them. */
    public void close() {
        ZykovCover branching = tree;
        if (branching != null) {
            branching.close();
        }
        tree = null;
        sets.clear();
        memory.release();
    }
}
