package dev.chi.spark;

import dev.chi.format.Graph6;
import dev.chi.graph.Families;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Graphs whose chromatic numbers are known without Chi. */
final class Samples {
    /** Row 7 of OEIS A084268. */
    static final String ROW_7 = "chi,graphs\n1,1\n2,87\n3,579\n4,318\n5,52\n6,6\n7,1\n";

    static final List<String> ALL_7 = allGraphs(7);
    static final String TRIANGLE = "Bw";

    /** Far beyond any exact method. */
    static final String HOPELESS = Graph6.encode(Families.random(300, 22_000, 1));

    /** The Mycielski graph with chi = 6, padded out of the small-graph path. It needs a search, but a short one. */
    static final String NEEDS_SEARCH = Graph6.encode(padded(Families.mycielski(6), 70));

    private Samples() {}

    /** One graph from each orbit of the edge sets under renumbering. */
    private static List<String> allGraphs(int order) {
        List<int[]> pairs = new ArrayList<>();
        int[][] bit = new int[order][order];
        for (int v = 1; v < order; v++) {
            for (int u = 0; u < v; u++) {
                bit[u][v] = 1 << pairs.size();
                bit[v][u] = bit[u][v];
                pairs.add(new int[] {u, v});
            }
        }
        List<String> graphs = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int edges = 0; edges < 1 << pairs.size(); edges = seen.nextClearBit(edges)) {
            GraphBuilder builder = Graph.builder(order);
            for (int[] pair : pairs) {
                if ((edges & bit[pair[0]][pair[1]]) != 0) {
                    builder.addEdge(pair[0], pair[1]);
                }
            }
            graphs.add(Graph6.encode(builder.build()));
            markOrbit(edges, bit, new int[order], 0, 0, 0, seen);
        }
        return graphs;
    }

    private static void markOrbit(int edges, int[][] bit, int[] image, int v, int taken, int mapped, BitSet seen) {
        if (v == image.length) {
            seen.set(mapped);
            return;
        }
        for (int w = 0; w < image.length; w++) {
            if ((taken & (1 << w)) == 0) {
                image[v] = w;
                int more = mapped;
                for (int u = 0; u < v; u++) {
                    more |= (edges & bit[u][v]) != 0 ? bit[image[u]][w] : 0;
                }
                markOrbit(edges, bit, image, v + 1, taken | (1 << w), more, seen);
            }
        }
    }

    private static Graph padded(Graph graph, int order) {
        GraphBuilder builder = Graph.builder(order);
        for (int v = 0; v < graph.order(); v++) {
            for (int rank = 0; rank < graph.degree(v); rank++) {
                builder.addEdge(v, graph.neighbor(v, rank));
            }
        }
        return builder.build();
    }

    /** Whether these are colors from 1 to {@code colors}, and no edge joins two of one color. */
    static boolean isColoring(String graph6, List<Integer> coloring, int colors) {
        Graph graph = Graph6.decode(graph6);
        boolean proper = coloring.size() == graph.order();
        for (int v = 0; proper && v < graph.order(); v++) {
            proper = coloring.get(v) >= 1 && coloring.get(v) <= colors;
            for (int rank = 0; rank < graph.degree(v); rank++) {
                proper &= !coloring.get(v).equals(coloring.get(graph.neighbor(v, rank)));
            }
        }
        return proper;
    }
}
