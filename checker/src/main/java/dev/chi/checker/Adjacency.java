package dev.chi.checker;

import java.util.Arrays;

/** A simple graph on the vertices from 0, as sorted neighbor lists. */
public final class Adjacency {
    private final int[][] lists;
    private final long size;

    /** Joins {@code ends[0]} to {@code ends[1]}, and so on below {@code count}. Loops and repeats are dropped. */
    public Adjacency(int order, int[] ends, int count) {
        int[] degrees = new int[order];
        for (int i = 0; i < count; i++) {
            degrees[ends[i]]++;
        }
        lists = new int[order][];
        Arrays.setAll(lists, v -> new int[degrees[v]]);
        for (int i = count - 1; i >= 0; i--) {
            lists[ends[i]][--degrees[ends[i]]] = ends[i ^ 1];
        }
        long arcs = 0;
        for (int v = 0; v < order; v++) {
            int[] list = lists[v];
            Arrays.sort(list);
            int kept = 0;
            for (int other : list) {
                if (other != v && (kept == 0 || list[kept - 1] != other)) {
                    list[kept++] = other;
                }
            }
            lists[v] = kept == list.length ? list : Arrays.copyOf(list, kept);
            arcs += kept;
        }
        size = arcs / 2;
    }

    int order() {
        return lists.length;
    }

    long size() {
        return size;
    }

    int degree(int vertex) {
        return lists[vertex].length;
    }

    boolean adjacent(int u, int v) {
        return Arrays.binarySearch(lists[u], v) >= 0;
    }

    void requireEdge(int u, int v, Tokens in) throws Rejection {
        if (!adjacent(u, v)) {
            throw in.fault("vertices " + (u + 1) + " and " + (v + 1) + " are not adjacent");
        }
    }

    void requireClique(int[] vertices, Tokens in) throws Rejection {
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                requireEdge(vertices[j], vertices[i], in);
            }
        }
    }

    /** The number of edges among distinct vertices. */
    long edgesAmong(int[] vertices) {
        int[] sorted = Arrays.stream(vertices).sorted().toArray();
        long arcs = 0;
        for (int vertex : vertices) {
            for (int other : lists[vertex]) {
                arcs += Arrays.binarySearch(sorted, other) >= 0 ? 1 : 0;
            }
        }
        return arcs / 2;
    }

    /** The subgraph on distinct vertices: bit j of row i says whether the i-th and the j-th are adjacent. */
    long[][] matrix(int[] vertices, Tokens in) throws Rejection {
        long[][] rows = BitRows.allocate(vertices.length, vertices.length, in);
        for (int i = 0; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                if (adjacent(vertices[i], vertices[j])) {
                    BitRows.flip(rows[i], j);
                    BitRows.flip(rows[j], i);
                }
            }
        }
        return rows;
    }
}
