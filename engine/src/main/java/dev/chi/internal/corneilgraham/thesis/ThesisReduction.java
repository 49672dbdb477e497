package dev.chi.internal.corneilgraham.thesis;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.heuristic.WelshPowell;
import dev.chi.internal.heuristic.Wood;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;

/**
 * The main program of II.3, CHROMATIC in appendix I: find an initial α, then {@link Reduce}. By theorem II.3 the
 * chromatic number is the least over the leaves of the tree, and once every leaf holds an α-clique, it is α.
 */
public final class ThesisReduction implements ColoringEngine {
    static final String NAME = "corneil-graham";

    /** Which missing edge of the cluster to branch on. */
    public enum Pair {
        /** The listing's: high degrees in the cluster until three edges have been added, then low ones. */
        SWITCH,
        MOST_COMMON,
        FEWEST_COMMON
    }

    /** How to find an α-cluster. */
    public enum Clustering {
        THRESHOLD,
        GREEDY
    }

    /** How to find the initial α. */
    public enum FirstAlpha {
        COALESCENCE,
        WELSH_POWELL,
        WOOD,
        DSATUR,
        /** Starts from the given bounds, at worst a color for each vertex, so that stress tests see α fall often. */
        NONE
    }

    private final Pair pair;
    private final Clustering clustering;
    private final FirstAlpha firstAlpha;

    /** The algorithm with the adjustments of II.5. The first constant of each is the thesis's own choice. */
    public ThesisReduction(Pair pair, Clustering clustering, FirstAlpha firstAlpha) {
        this.pair = pair;
        this.clustering = clustering;
        this.firstAlpha = firstAlpha;
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        if (graph.order() == 0) {
            return;
        }
        search.bounds().offer(initialAlpha(graph, search.budget()));
        search.counters().reached(1, Counters.frameStorage(1, graph.order()));
        if (search.over() || graph.order() > BitGraph.MAX_ORDER) {
            return;
        }
        try (Workspace workspace = new Workspace(graph.order(), clustering, search.budget())) {
            if (workspace.reserveFrame()
                    && SplitTree.of(search, new Reduce(Frame.rootOf(graph), search, pair, workspace))
                            .run(Budget.UNLIMITED)) {
                search.bounds().raise(LowerBound.of(search.bounds().target() + 1, NAME));
            }
        }
    }

    private Coloring initialAlpha(Graph graph, Budget budget) {
        return switch (firstAlpha) {
            case COALESCENCE -> Coalescence.color(graph, budget);
            case WELSH_POWELL -> WelshPowell.color(graph, budget);
            case WOOD -> Wood.color(graph, budget);
            case DSATUR -> Dsatur.color(graph);
            case NONE -> Coloring.trivial(graph.order());
        };
    }
}
