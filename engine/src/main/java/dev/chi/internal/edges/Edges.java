package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Pace;
import java.util.function.IntPredicate;

/** Numbers a graph's edges from 0, by their lower end and then by their higher one. Immutable. */
public final class Edges {
    private final Graph graph;
    private final int[] low;
    private final int[] high;
    private final int[] offsets;
    private final int[] incident;

    public Edges(Graph graph) {
        this.graph = graph;
        low = new int[(int) graph.size()];
        high = new int[low.length];
        incident = new int[2 * low.length];
        offsets = new int[graph.order() + 1];
        for (int v = 0; v < graph.order(); v++) {
            offsets[v + 1] = offsets[v] + graph.degree(v);
        }
        int[] next = offsets.clone();
        int edge = 0;
        for (int u = 0; u < graph.order(); u++) {
            // The edges to lower vertices are in place by now.
            for (int rank = next[u] - offsets[u]; rank < graph.degree(u); rank++) {
                int v = graph.neighbor(u, rank);
                low[edge] = u;
                high[edge] = v;
                incident[next[u]++] = edge;
                incident[next[v]++] = edge++;
            }
        }
    }

    public Graph graph() {
        return graph;
    }

    public int count() {
        return low.length;
    }

    public int low(int edge) {
        return low[edge];
    }

    public int high(int edge) {
        return high[edge];
    }

    int other(int edge, int end) {
        return low[edge] ^ high[edge] ^ end;
    }

    /** The edge to {@code graph().neighbor(vertex, rank)}. */
    public int at(int vertex, int rank) {
        return incident[offsets[vertex] + rank];
    }

    /** The graph with all vertices and only some edges. */
    public Graph subgraph(IntPredicate kept) {
        GraphBuilder builder = Graph.builder(graph.order());
        for (int edge = 0; edge < count(); edge++) {
            if (kept.test(edge)) {
                builder.addEdge(low[edge], high[edge]);
            }
        }
        return builder.build();
    }

    long lineGraphSize() {
        long pairs = 0;
        for (int v = 0; v < graph.order(); v++) {
            pairs += graph.degree(v) * (graph.degree(v) - 1L) / 2;
        }
        return pairs;
    }

    /** The graph with a vertex for each edge, two being adjacent when their edges meet. */
    Graph lineGraph(Pace pace) {
        GraphBuilder builder = Graph.builder(count());
        for (int v = 0; v < graph.order(); v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                pace.charge(i);
                for (int j = 0; j < i; j++) {
                    builder.addEdge(at(v, i), at(v, j));
                }
            }
        }
        return builder.build();
    }
}
