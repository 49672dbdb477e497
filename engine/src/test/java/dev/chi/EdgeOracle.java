package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@link Oracle} for edge colorings. It does not even know Vizing's theorem. */
public final class EdgeOracle {
    private EdgeOracle() {}

    public static List<int[]> edges(Graph graph) {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        return edges;
    }

    public static int chromaticIndex(Graph graph) {
        List<int[]> edges = edges(graph);
        GraphBuilder line = Graph.builder(edges.size());
        for (int i = 0; i < edges.size(); i++) {
            for (int j = 0; j < i; j++) {
                int[] a = edges.get(i);
                int[] b = edges.get(j);
                if (a[0] == b[0] || a[0] == b[1] || a[1] == b[0] || a[1] == b[1]) {
                    line.addEdge(i, j);
                }
            }
        }
        return Oracle.chromaticNumber(line.build());
    }

    /** Whether the coloring is proper, and uses exactly the colors from 1 to {@code count}. */
    public static boolean isProper(Graph graph, int[] colors, int count) {
        List<int[]> edges = edges(graph);
        Set<List<Integer>> meetings = new HashSet<>();
        for (int i = 0; i < edges.size(); i++) {
            meetings.add(List.of(edges.get(i)[0], colors[i]));
            meetings.add(List.of(edges.get(i)[1], colors[i]));
        }
        return meetings.size() == 2 * colors.length
                && Arrays.stream(colors).allMatch(color -> color >= 1 && color <= count)
                && Arrays.stream(colors).distinct().count() == count;
    }
}
