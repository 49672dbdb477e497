package dev.chi;

import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Brute force that shares no code with the engines. Practical up to about 16 vertices. */
public final class Oracle {
    private Oracle() {}

    public static int chromaticNumber(Graph graph) {
        int colors = 0;
        while (!colorable(graph, colors)) {
            colors++;
        }
        return colors;
    }

    public static boolean colorable(Graph graph, int colors) {
        return extend(graph, new int[graph.order()], 0, 0, colors);
    }

    /** Tries each color in use, and one new one, on the vertices in their own order. */
    private static boolean extend(Graph graph, int[] colors, int vertex, int used, int allowed) {
        if (vertex == colors.length) {
            return true;
        }
        int[] neighbors = graph.neighbors(vertex);
        for (int color = 1; color <= Math.min(used + 1, allowed); color++) {
            boolean clash = false;
            for (int neighbor : neighbors) {
                clash |= neighbor < vertex && colors[neighbor] == color;
            }
            colors[vertex] = color;
            if (!clash && extend(graph, colors, vertex + 1, Math.max(used, color), allowed)) {
                return true;
            }
        }
        return false;
    }

    public static int cliqueNumber(Graph graph) {
        return largestClique(graph, IntStream.range(0, graph.order()).toArray());
    }

    private static int largestClique(Graph graph, int[] candidates) {
        int best = 0;
        for (int v : candidates) {
            int[] later = Arrays.stream(candidates)
                    .filter(u -> u > v && graph.adjacent(u, v))
                    .toArray();
            best = Math.max(best, 1 + largestClique(graph, later));
        }
        return best;
    }

    public static boolean isProper(Graph graph, int[] colors) {
        for (int v = 0; v < graph.order(); v++) {
            for (int neighbor : graph.neighbors(v)) {
                if (colors[neighbor] == colors[v]) {
                    return false;
                }
            }
        }
        return colors.length == graph.order();
    }

    public static boolean isClique(Graph graph, int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!graph.adjacent(vertices[i], vertices[j])) {
                    return false;
                }
            }
        }
        return true;
    }
}
