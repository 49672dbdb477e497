package dev.chi.cli.draw;

import dev.chi.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A graph's edges, and breadth-first searches along them. */
final class Paths {
    private Paths() {}

    /** The distances between all vertices of a connected graph. */
    static int[][] distances(Graph graph) {
        int[][] distances = new int[graph.order()][];
        for (int v = 0; v < graph.order(); v++) {
            distances[v] = unreached(graph);
            search(graph, v, distances[v]);
        }
        return distances;
    }

    /** The vertices of a connected graph, each but the first after one of its neighbors. */
    static int[] connectedOrder(Graph graph) {
        return search(graph, 0, unreached(graph));
    }

    static List<int[]> edges(Graph graph) {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u < graph.order(); u++) {
            edges.addAll(edgesUpFrom(graph, u));
        }
        return edges;
    }

    /** The edges whose lower end is this vertex. */
    static List<int[]> edgesUpFrom(Graph graph, int u) {
        List<int[]> edges = new ArrayList<>();
        for (int v : graph.neighbors(u)) {
            if (u < v) {
                edges.add(new int[] {u, v});
            }
        }
        return edges;
    }

    private static int[] unreached(Graph graph) {
        int[] distance = new int[graph.order()];
        Arrays.fill(distance, -1);
        return distance;
    }

    private static int[] search(Graph graph, int start, int[] distance) {
        int[] queue = new int[graph.order()];
        int reached = 0;
        queue[reached++] = start;
        distance[start] = 0;
        for (int next = 0; next < reached && reached < queue.length; next++) {
            for (int neighbor : graph.neighbors(queue[next])) {
                if (distance[neighbor] < 0) {
                    distance[neighbor] = distance[queue[next]] + 1;
                    queue[reached++] = neighbor;
                }
            }
        }
        return Arrays.copyOf(queue, reached);
    }
}
