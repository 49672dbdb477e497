package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;

/** Checks the witnesses of a result against the original graph, with none of the code that found them. */
final class ResultCheck {
    private ResultCheck() {}

    /** Throws {@link CheckFailedException} unless the coloring is proper and the lower bound is consistent with it. */
    static void check(Graph graph, boolean edges, LowerBound lower, Coloring coloring) {
        check(graph, edges, coloring);
        checkLower(graph, lower, coloring);
    }

    /** Throws {@link CheckFailedException} unless the coloring, of the edges or else of the vertices, is proper. */
    static void check(Graph graph, boolean edges, Coloring coloring) {
        if (edges) {
            checkEdges(graph, coloring);
        } else {
            checkVertices(graph, coloring);
        }
    }

    private static void checkEdges(Graph graph, Coloring coloring) {
        int[] colors = coloring.toArray();
        if (colors.length != graph.size()) {
            throw new CheckFailedException(coloring.source() + " colored " + colors.length + " edges of " + graph);
        }
        // Each vertex's edges to higher ones are consecutive, and are met again in the same order from their other
        // ends.
        int[] nextEdge = new int[graph.order()];
        int[] lastSeenAt = new int[coloring.count()];
        int edge = 0;
        for (int v = 0; v < graph.order(); v++) {
            nextEdge[v] = edge;
            for (int i = 0, degree = graph.degree(v); i < degree; i++) {
                int u = graph.neighbor(v, i);
                int color = colors[u < v ? nextEdge[u]++ : edge++];
                if (lastSeenAt[color] == v + 1) {
                    throw new CheckFailedException(coloring.source() + " gave one color to two edges at vertex " + v);
                }
                lastSeenAt[color] = v + 1;
            }
        }
    }

    private static void checkVertices(Graph graph, Coloring coloring) {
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
    }

    private static void checkLower(Graph graph, LowerBound lower, Coloring coloring) {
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
