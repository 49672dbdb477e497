package dev.chi.internal.corneilgraham;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import java.util.function.BooleanSupplier;

/**
 * The tuned Corneil-Graham engine. Dominated and low-degree vertices are removed at the root, and each piece that is
 * left gets a first α by coalescence, a clique, and the reduction tree.
 */
public final class CorneilGraham implements ColoringEngine, Reducer.PieceSolver {
    /** The name under which the tree's bounds are reported. */
    public static final String NAME = "corneil-graham";

    private static final long SLICE = 10 * Effort.MILLISECOND;
    private static final int CLIQUE_NODES = 2_000;
    /** Ordering a larger graph for the clique search would overrun a time limit. */
    private static final int MAX_CLIQUE_ORDER = 4_096;

    /** Decides after each slice of a walk whether there is another. */
    public interface Patience {
        boolean lasts(ReductionTree tree);
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        new Reducer(this).solve(graph, search);
    }

    @Override
    public void solve(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
        search.bounds().offer(Coalescence.color(piece, search.budget()));
        walk(piece, clique, search, tree -> !stop.getAsBoolean());
    }

    /** Walks the tree, rooted at the given clique or a better one, until the search is over or patience ends. */
    public static void walk(Graph graph, int[] clique, SolveContext search, Patience patience) {
        long bytes = 2 * BitGraph.bytesFor(graph.order());
        if (search.over()
                || graph.order() > BitGraph.MAX_ORDER
                || !search.budget().reserve(bytes)) {
            return;
        }
        try {
            BitGraph matrix = BitGraph.of(graph);
            int[] root = graph.order() > MAX_CLIQUE_ORDER ? clique : improve(clique, matrix);
            search.bounds().raise(LowerBound.ofClique(root));
            if (!search.over()) {
                try (ReductionTree tree = new ReductionTree(matrix, root, search)) {
                    boolean more = true;
                    while (more) {
                        more = !tree.run(SLICE) && !search.over() && patience.lasts(tree);
                    }
                }
            }
        } finally {
            search.budget().release(bytes);
        }
    }

    /** A clique with many edges to the rest takes the most options away at the root. */
    public static int[] improve(int[] clique, BitGraph matrix) {
        MaxClique cliques = MaxClique.busiest(matrix);
        cliques.offer(clique);
        cliques.run(matrix.order() + CLIQUE_NODES);
        return cliques.best();
    }
}
