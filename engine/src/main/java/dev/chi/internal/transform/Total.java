package dev.chi.internal.transform;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.edges.Edges;
import org.jspecify.annotations.Nullable;

final class Total {
    private Total() {}

    /** Null if it has too many edges. They are the input's, and a clique for each vertex with its edges. */
    static @Nullable Graph of(Graph graph, long maxEdges) {
        int order = graph.order();
        long size = graph.size();
        for (int v = 0; v < order; v++) {
            size += graph.degree(v) * (graph.degree(v) + 1L) / 2;
        }
        if (size > maxEdges) {
            return null;
        }
        Edges edges = new Edges(graph);
        GraphBuilder builder = Graph.builder(order + edges.count());
        for (int edge = 0; edge < edges.count(); edge++) {
            builder.addEdge(edges.low(edge), edges.high(edge));
        }
        for (int v = 0; v < order; v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                builder.addEdge(v, order + edges.at(v, i));
                for (int j = 0; j < i; j++) {
                    builder.addEdge(order + edges.at(v, j), order + edges.at(v, i));
                }
            }
        }
        return builder.build();
    }
}
