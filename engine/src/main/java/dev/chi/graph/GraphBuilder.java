package dev.chi.graph;

import java.util.Arrays;

/** Collects edges in any order, repeats included, and builds a {@link Graph}. Not thread-safe. */
public final class GraphBuilder {
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 9;

    private int order;
    private int[] ends = new int[64];
    private int endCount;

    GraphBuilder(int order) {
        if (order < 0 || order >= MAX_ARRAY) {
            throw new IllegalArgumentException("a graph cannot have " + order + " vertices");
        }
        this.order = order;
    }

    /** The number of vertices so far. */
    public int order() {
        return order;
    }

    /** Adds a vertex and returns its number. */
    public int addVertex() {
        return order++;
    }

    /**
     * Joins two vertices. Joining them again changes nothing.
     *
     * @throws IllegalArgumentException for a loop or a vertex that does not exist
     */
    public GraphBuilder addEdge(int u, int v) {
        if (u < 0 || v < 0 || u >= order || v >= order) {
            throw new IllegalArgumentException("edge " + u + "-" + v + " is outside vertices 0 to " + (order - 1));
        }
        if (u == v) {
            throw new IllegalArgumentException("vertex " + u + " has a loop, which no coloring satisfies");
        }
        if (endCount == ends.length) {
            if (endCount == MAX_ARRAY) {
                throw new IllegalArgumentException("a graph holds at most " + MAX_ARRAY / 2 + " edges");
            }
            ends = Arrays.copyOf(ends, (int) Math.min(MAX_ARRAY, 2L * endCount));
        }
        ends[endCount++] = u;
        ends[endCount++] = v;
        return this;
    }

    /** The graph of the edges added so far. The builder stays usable. */
    public Graph build() {
        int[] offsets = new int[order + 1];
        for (int i = 0; i < endCount; i++) {
            offsets[ends[i]]++;
        }
        for (int v = 0; v < order; v++) {
            offsets[v + 1] += offsets[v];
        }
        int[] lists = new int[endCount];
        for (int i = endCount - 1; i >= 0; i--) {
            lists[--offsets[ends[i]]] = ends[i ^ 1];
        }
        int kept = sortAndDropRepeats(offsets, lists);
        return new Graph(offsets, kept == lists.length ? lists : Arrays.copyOf(lists, kept));
    }

    private int sortAndDropRepeats(int[] offsets, int[] lists) {
        int kept = 0;
        for (int v = 0; v < order; v++) {
            int from = offsets[v];
            int to = offsets[v + 1];
            if (!ascends(lists, from, to)) {
                Arrays.sort(lists, from, to);
            }
            offsets[v] = kept;
            for (int at = from, previous = -1; at < to; at++) {
                if (lists[at] != previous) {
                    previous = lists[at];
                    lists[kept++] = previous;
                }
            }
        }
        offsets[order] = kept;
        return kept;
    }

    private static boolean ascends(int[] lists, int from, int to) {
        for (int at = from + 1; at < to; at++) {
            if (lists[at - 1] > lists[at]) {
                return false;
            }
        }
        return true;
    }
}
