package dev.chi.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph on the vertices {@code 0 .. order() - 1}.
 *
 * <p>It is stored as sorted neighbor lists, so its memory is linear in vertices plus edges.
 */
public final class Graph {
    private final int[] offsets;
    private final int[] neighbors;

    Graph(int[] offsets, int[] neighbors) {
        this.offsets = offsets;
        this.neighbors = neighbors;
    }

    /** Starts a graph with {@code order} vertices and no edges. */
    public static GraphBuilder builder(int order) {
        return new GraphBuilder(order);
    }

    /** The graph whose edges join {@code ends[0]} to {@code ends[1]}, {@code ends[2]} to {@code ends[3]}, and so on. */
    public static Graph of(int order, int... ends) {
        if (ends.length % 2 != 0) {
            throw new IllegalArgumentException("an edge has two ends, but " + ends.length + " were given");
        }
        GraphBuilder builder = builder(order);
        for (int i = 0; i < ends.length; i += 2) {
            builder.addEdge(ends[i], ends[i + 1]);
        }
        return builder.build();
    }

    /** The number of vertices. */
    public int order() {
        return offsets.length - 1;
    }

    /** The number of edges. */
    public long size() {
        return offsets[order()] / 2;
    }

    /** The number of neighbors of {@code vertex}. */
    public int degree(int vertex) {
        return offsets[vertex + 1] - offsets[vertex];
    }

    /** The neighbor of {@code vertex} at position {@code rank}, from 0, in ascending order. */
    public int neighbor(int vertex, int rank) {
        return neighbors[offsets[vertex] + Objects.checkIndex(rank, degree(vertex))];
    }

    /** The neighbors of {@code vertex} in ascending order, as a new array. */
    public int[] neighbors(int vertex) {
        return Arrays.copyOfRange(neighbors, offsets[vertex], offsets[vertex + 1]);
    }

    /** Whether an edge joins the two vertices. */
    public boolean adjacent(int u, int v) {
        return Arrays.binarySearch(neighbors, offsets[u], offsets[u + 1], v) >= 0;
    }

    /** The largest degree, or 0 for a graph without vertices. */
    public int maxDegree() {
        int max = 0;
        for (int v = 0; v < order(); v++) {
            max = Math.max(max, degree(v));
        }
        return max;
    }

    /** The subgraph induced by distinct {@code vertices}, in which {@code vertices[i]} becomes vertex {@code i}. */
    public Graph induced(int... vertices) {
        int[] position = new int[order()];
        for (int i = 0; i < vertices.length; i++) {
            if (position[vertices[i]] != 0) {
                throw new IllegalArgumentException("vertex " + vertices[i] + " is listed twice");
            }
            position[vertices[i]] = i + 1;
        }
        int[] starts = new int[vertices.length + 1];
        for (int i = 0; i < vertices.length; i++) {
            int kept = 0;
            for (int at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
                kept += position[neighbors[at]] == 0 ? 0 : 1;
            }
            starts[i + 1] = starts[i] + kept;
        }
        // Appending i to its neighbors' lists in ascending order of i leaves every list sorted.
        int[] lists = new int[starts[vertices.length]];
        int[] next = starts.clone();
        for (int i = 0; i < vertices.length; i++) {
            for (int at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
                int other = position[neighbors[at]] - 1;
                if (other >= 0) {
                    lists[next[other]++] = i;
                }
            }
        }
        return new Graph(starts, lists);
    }

    /** Two graphs are equal when they have the same numbered vertices and edges. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph that
                && Arrays.equals(offsets, that.offsets)
                && Arrays.equals(neighbors, that.neighbors);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(neighbors);
    }

    @Override
    public String toString() {
        return "Graph[n=" + order() + ", m=" + size() + "]";
    }
}
