package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Removes vertices whose neighbors form a clique. The d neighbors have d different colors in every coloring, so such a
 * vertex multiplies the count by x - d. Nothing is left of a forest.
 *
 * @param degrees the d of each removed vertex
 */
record SimplicialVertices(List<Integer> degrees, Graph rest) {
    /** The test is quadratic in the degree, and the search is quick on large cliques anyway. */
    private static final int MAX_DEGREE = 24;

    static SimplicialVertices removeFrom(Graph graph, Runnable poll) {
        boolean[] removed = new boolean[graph.order()];
        int[] degree = IntStream.range(0, graph.order()).map(graph::degree).toArray();
        List<Integer> degrees = new ArrayList<>();
        Deque<Integer> toTest = new ArrayDeque<>();
        IntStream.range(0, graph.order()).forEach(toTest::add);
        while (!toTest.isEmpty()) {
            int v = toTest.pop();
            if (removed[v] || degree[v] > MAX_DEGREE) {
                continue;
            }
            poll.run();
            int[] neighbors =
                    Arrays.stream(graph.neighbors(v)).filter(u -> !removed[u]).toArray();
            if (isClique(graph, neighbors)) {
                removed[v] = true;
                degrees.add(neighbors.length);
                for (int u : neighbors) {
                    degree[u]--;
                    toTest.push(u);
                }
            }
        }
        return new SimplicialVertices(
                degrees,
                graph.induced(IntStream.range(0, graph.order())
                        .filter(v -> !removed[v])
                        .toArray()));
    }

    private static boolean isClique(Graph graph, int[] vertices) {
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
