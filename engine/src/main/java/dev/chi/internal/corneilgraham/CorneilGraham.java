package dev.chi.internal.corneilgraham;

import dev.chi.graph.Graph;
import dev.chi.internal.bounds.Dsatur;
import dev.chi.internal.bounds.MaxClique;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Search;

/** The tuned Corneil-Graham engine: a first α, a clique, and the reduction tree. */
public final class CorneilGraham implements ColoringEngine {
    /** The name under which the tree's bounds are reported. */
    public static final String NAME = "corneil-graham";

    @Override
    public void solve(Graph graph, Search search) {
        solve(graph, search, Budget.UNLIMITED);
    }

    /** Solves with about {@code nanos} for the tree. */
    public static void solve(Graph graph, Search search, long nanos) {
        search.bounds().offer(Dsatur.color(graph));
        long bytes = 2 * BitGraph.bytesFor(graph.order());
        if (search.over()
                || graph.order() > BitGraph.MAX_ORDER
                || !search.budget().reserve(bytes)) {
            return;
        }
        try {
            BitGraph matrix = BitGraph.of(graph);
            MaxClique cliques = new MaxClique(matrix);
            cliques.run(graph.order() + 2_000L);
            search.bounds().raise(LowerBound.ofClique(cliques.best()));
            if (!search.over()) {
                try (ReductionTree tree = new ReductionTree(matrix, cliques.best(), search)) {
                    tree.run(nanos);
                }
            }
        } finally {
            search.budget().release(bytes);
        }
    }
}
