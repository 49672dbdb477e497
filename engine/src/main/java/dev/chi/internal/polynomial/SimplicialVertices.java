package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Removes vertices whose neighbors form a clique. The d neighbors have d different colors in every coloring, so such a
 * vertex multiplies the count by x - d. Nothing is left of a forest.
 *
 * @param degrees the d of each such vertex
 * @param kept the vertices of the rest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SimplicialVertices(List<Integer> degrees, int[] kept, Graph rest) {
    /** The test is quadratic in the degree, and the search is quick on large cliques anyway. */
    private static final int MAX_DEGREE = 24;

    static SimplicialVertices removeFrom(Graph graph, Runnable poll) {
        return remove(graph, false, poll);
    }

    /** Each vertex takes its neighbors along, so the vertices are independent of each other and of the rest. */
    public static SimplicialVertices removeWithNeighbors(Graph graph) {
        return remove(graph, true, () -> {});
    }

    private static SimplicialVertices remove(Graph graph, boolean withNeighbors, Runnable poll) {
        boolean[] removed = new boolean[graph.order()];
        int[] degree = IntStream.range(0, graph.order()).map(graph::degree).toArray();
        List<Integer> degrees = new ArrayList<>();
        Deque<Integer> toTest = new ArrayDeque<>();
        IntStream.range(0, graph.order()).forEach(toTest::add);
        boolean[] tested = new boolean[graph.order()];
        IntConsumer removal = v -> {
            removed[v] = true;
            for (int u : graph.neighbors(v)) {
                degree[u]--;
                if (tested[u]) {
                    tested[u] = false;
                    toTest.push(u);
                }
            }
        };
        while (!toTest.isEmpty()) {
            int v = toTest.pop();
            tested[v] = true;
            if (removed[v] || degree[v] > MAX_DEGREE) {
                continue;
            }
            poll.run();
            int[] neighbors =
                    Arrays.stream(graph.neighbors(v)).filter(u -> !removed[u]).toArray();
            if (isClique(graph, neighbors)) {
                degrees.add(neighbors.length);
                removal.accept(v);
                Arrays.stream(neighbors, 0, withNeighbors ? neighbors.length : 0)
                        .forEach(removal);
            }
        }
        int[] kept = IntStream.range(0, graph.order()).filter(v -> !removed[v]).toArray();
        return new SimplicialVertices(degrees, kept, graph.induced(kept));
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
