package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import java.util.Arrays;

/** Greedy completion of a partial coloring. */
public final class FirstFit {
    private FirstFit() {}

    /** Gives each listed vertex, from the last to the first, the smallest color that no neighbor has; -1 is none. */
    public static void complete(Graph graph, int[] colors, int[] vertices) {
        int[] blockedFor = new int[graph.maxDegree() + 1];
        Arrays.fill(blockedFor, -1);
        for (int i = vertices.length - 1; i >= 0; i--) {
            int vertex = vertices[i];
            int degree = graph.degree(vertex);
            for (int rank = 0; rank < degree; rank++) {
                int color = colors[graph.neighbor(vertex, rank)];
                if (color >= 0 && color <= degree) {
                    blockedFor[color] = vertex;
                }
            }
            int color = 0;
            while (blockedFor[color] == vertex) {
                color++;
            }
            colors[vertex] = color;
        }
    }
}
