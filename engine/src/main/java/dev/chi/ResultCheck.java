package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;

/** Checks the witnesses of a result against the original graph, with none of the code that found them. */
final class ResultCheck {
    private ResultCheck() {}

    /** Throws {@link CheckFailedException} unless the coloring is proper and the lower bound is consistent with it. */
    static void check(Graph graph, LowerBound lower, Coloring coloring) {
        int[] colors = coloring.toArray();
        if (colors.length != graph.order()) {
            throw new CheckFailedException(coloring.source() + " colored " + colors.length + " vertices of " + graph);
        }
        for (int u = 0; u < colors.length; u++) {
            for (int i = 0, degree = graph.degree(u); i < degree; i++) {
                if (colors[graph.neighbor(u, i)] == colors[u]) {
                    throw new CheckFailedException(coloring.source() + " gave one color to the adjacent vertices " + u
                            + " and " + graph.neighbor(u, i));
                }
            }
        }
        if (lower.value() > coloring.count()) {
            throw new CheckFailedException(lower.source() + " claims a lower bound of " + lower.value() + ", but "
                    + coloring.source() + " found a coloring with " + coloring.count() + " colors");
        }
        int[] clique = lower.clique();
        for (int i = 0; clique != null && i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.adjacent(clique[i], clique[j])) {
                    throw new CheckFailedException("the clique lacks the edge " + clique[j] + "-" + clique[i]);
                }
            }
        }
    }
}
