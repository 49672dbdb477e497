package dev.chi.checker;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A proof that a graph's edges need some number of colors. */
final class EdgeRules {
    private EdgeRules() {}

    /** Returns the bound that is proven. */
    static int check(Adjacency graph, Tokens in, @Nullable ClauseExport export) throws IOException, Rejection {
        if (in.take("degree")) {
            // The edges at one vertex need a color each.
            int most = 0;
            for (int v = 0; v < graph.order(); v++) {
                most = Math.max(most, graph.degree(v));
            }
            return most;
        } else if (in.take("overfull")) {
            // Among s vertices, a color has at most s / 2 edges, rounded down.
            int[] vertices = in.vertices(graph.order());
            int each = vertices.length / 2;
            in.require(each > 0, "an overfull set has at least two vertices");
            return (int) ((graph.edgesAmong(vertices) + each - 1) / each);
        } else if (in.take("line")) {
            // An edge coloring of the graph is a vertex coloring of the line graph of any of its edges.
            return VertexRules.check(lineGraph(graph, in), in, export);
        }
        throw in.expected("degree, overfull or line");
    }

    /** Reads edges as pairs of ends. The i-th becomes vertex i, adjacent to those with which it shares an end. */
    private static Adjacency lineGraph(Adjacency graph, Tokens in) throws IOException, Rejection {
        int[] ends = in.list(0, graph.order(), 2 * graph.size());
        in.require(ends.length % 2 == 0, "an edge lacks its second end");
        in.charge(32L * ends.length);
        long[] byEnd = new long[ends.length];
        for (int i = 0; i < ends.length; i++) {
            graph.requireEdge(ends[i] - 1, ends[i ^ 1] - 1, in);
            byEnd[i] = ((long) ends[i] << 32) | i;
        }
        Arrays.sort(byEnd);
        int[] pairs = new int[16];
        int count = 0;
        for (int i = 0; i < byEnd.length; i++) {
            for (int j = i + 1; j < byEnd.length && byEnd[j] >> 32 == byEnd[i] >> 32; j++) {
                int first = (int) byEnd[i];
                int second = (int) byEnd[j];
                in.require(ends[first ^ 1] != ends[second ^ 1], "an edge is listed twice");
                in.charge(32);
                pairs = count < pairs.length ? pairs : Arrays.copyOf(pairs, Math.multiplyExact(2, count));
                pairs[count++] = first / 2;
                pairs[count++] = second / 2;
            }
        }
        return new Adjacency(ends.length / 2, pairs, count);
    }
}
