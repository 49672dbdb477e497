package dev.chi.internal.transform;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import org.jspecify.annotations.Nullable;

final class Complement {
    private Complement() {}

    /** Null if it has too many edges. */
    static @Nullable Graph of(Graph graph, long maxEdges) {
        int order = graph.order();
        if (order * (order - 1L) / 2 - graph.size() > maxEdges) {
            return null;
        }
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < order; v++) {
            for (int u = 0, rank = 0; u < v; u++) {
                if (rank < graph.degree(v) && graph.neighbor(v, rank) == u) {
                    rank++;
                } else {
                    builder.addEdge(u, v);
                }
            }
        }
        return builder.build();
    }
}
