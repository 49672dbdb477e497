package dev.chi.internal.split;

import dev.chi.graph.Graph;
import dev.chi.internal.reduce.Reduction;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;

/** The subgraph whose tree is cut: what a {@link Reduction} leaves, with a clique as its floor. Immutable. */
final class Core {
    static final int MAX_ORDER = 4_096;

    final Graph graph;
    final BitGraph matrix;
    /** For each vertex of the core, its number in the whole graph. */
    final int[] vertices;

    final Reduction reduction;

    Core(Graph whole, int cliqueSize) {
        this(Reduction.of(whole, cliqueSize, Budget.unlimited()));
    }

    Core(Reduction reduction) {
        this.reduction = reduction;
        graph = reduction.graph();
        vertices = reduction.vertices();
        if (graph.order() > MAX_ORDER) {
            throw new IllegalArgumentException(
                    "the reductions leave " + graph.order() + " vertices, and at most " + MAX_ORDER + " can be split");
        }
        matrix = BitGraph.of(graph);
    }

    /** Extends a coloring of the core to the whole graph, with no more colors than it or the clique has. */
    Coloring lift(Coloring coloring) {
        return new Coloring(reduction.lift(coloring.toArray()), coloring.source());
    }
}
