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
 * Runs a cover search for the lower bound, and then for each next number of colors, for as long as one weighting leaves
 * few enough sets to list. That is {@link ZykovCover} where even the best weights leave slack, and else {@link TightCover}.
 */
public final class CoverLadder {
    private static final String NAME = "set-cover";
    private static final int MAX_SETS = 600_000;
    private static final int MAX_PROGRAM_SETS = 150_000;
    /** With less slack than this, in whole sets, a linear program has nothing to add to the weights. */
    private static final double MIN_PROGRAM_LOOSENESS = 0.02;
    /** A clique this much smaller than the number of colors can still become full deep in the search. */
    private static final int CLIQUE_SHORTFALL = 3;

    private static final int CLIQUE_POLLS = 200;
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
    private @Nullable TightCover cover;
    private volatile @Nullable ZykovCover tree;
    private boolean programs;
    private @Nullable CoverLog log;

    public CoverLadder(SolveContext search, IndependentSets view, Weighting weighting) {
        this.search = search;
        this.bounds = search.bounds();
        this.order = view.graph().order();
        this.view = view;
        this.weighting = weighting;
        this.memory = new Allowance(search.budget());
    }

    /** A ladder for the best weights, which may solve linear programs. */
    public static CoverLadder withPrograms(SolveContext search, IndependentSets view, Weighting weighting) {
        CoverLadder ladder = new CoverLadder(search, view, weighting);
        ladder.programs = true;
        return ladder;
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
        return slackInSets(bounds.lower());
    }

    private double slackInSets(int count) {
        return (double) weighting.slack(count) / weighting.limit();
    }

    /** Works for a turn, and says whether there is more to do. The lower bound is at least the weighting's. */
    public boolean step(Turn turn) {
        if (listing == null || bounds.lower() > colors) {
            close();
            colors = bounds.lower();
            listing = new HeavySets(view.graph(), weighting.weights(), threshold(), this::keep);
        }
        if (cover == null && tree == null) {
            if (!listing.run(() -> overflow || turn.over()) || overflow) {
                return starved ? startOverLater(turn) : !overflow;
            }
            if (programs && sets.size() <= MAX_PROGRAM_SETS && slackInSets(colors) >= MIN_PROGRAM_LOOSENESS) {
                tree = new ZykovCover(order, colors, sets, search.budget(), log);
            } else {
                cover = new TightCover(order, colors, weighting, sets, largeCliques(), log);
            }
        }
        search(turn);
        return true;
    }

    private boolean startOverLater(Turn turn) {
        close();
        listing = null;
        overflow = false;
        starved = false;
        return turn.waitForMemory();
    }

    private void search(Turn turn) {
        ZykovCover branching = tree;
        if (cover != null && cover.run(turn::over)) {
            conclude(cover.coloring());
        } else if (branching != null && branching.run(turn::over)) {
            conclude(branching.coloring());
        } else if (branching != null && branching.starved()) {
            // The other search needs far less memory.
            programs = false;
            startOverLater(turn);
        }
    }

    private void conclude(int @Nullable [] coloring) {
        if (coloring == null) {
            bounds.raise(LowerBound.of(colors + 1, NAME, proof(view, weighting, colors, programs)));
        } else {
            bounds.offer(view.restore(coloring, NAME));
        }
    }

    /** The proof climbs the same rung of a new ladder, and logs it. */
    private static Proof proof(IndependentSets view, Weighting weighting, int colors, boolean programs) {
        return view.proof(weighting, colors + 1, (log, search) -> {
            SolveContext again = search.on(SharedBounds.asking(view.graph().order(), colors + 1));
            CoverLadder ladder = new CoverLadder(again, view, weighting);
            ladder.log = log;
            ladder.programs = programs;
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

    /** Idle workers help. One that fails leaves its node open, so its failure ends the search. */
    private void climbOneRung(Helpers helpers) {
        BooleanSupplier leave =
                () -> helpers.stopped() || search.over() || search.workers().hasBacklog();
        while (!bounds.settled() && !helpers.stopped()) {
            Turn turn = new Turn(PROOF_TURN, search::over);
            if (search.budget().spent() || !step(turn) || turn.starved()) {
                throw new Halt();
            }
            SharedWork work = tree;
            if (work != null && work.hasFreePart()) {
                helpers.summon(() -> work.run(leave));
            }
        }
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
        ZykovCover branching = tree;
        if (branching != null) {
            branching.close();
        }
        tree = null;
        cover = null;
        sets.clear();
        memory.release();
    }
}
