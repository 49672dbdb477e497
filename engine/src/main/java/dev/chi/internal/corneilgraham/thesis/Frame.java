package dev.chi.internal.corneilgraham.thesis;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Coloring;

/**
 * One call of REDUCE: a reduced graph and its cluster. One walk at a time owns it.
 *
 * <p>{@code rows} and {@code present} are the listing's A and PRESVERTEX. A row may still mention absent vertices.
 */
final class Frame {
    final int words;
    final long[] rows;
    final long[] present;

    /** The α-cluster, as the listing's array V and as a set. */
    final int[] cluster;

    final long[] inCluster;

    /** The vertex whose color each vertex takes; itself while it is present. */
    private final int[] mergedInto;

    int order;
    long edges;
    int depth;

    /** LEFTS: how many edges were added on the way from the root. */
    int lefts;

    /** SALFA: the α for which the cluster was found, or 0 if there is no cluster yet. */
    int clusterSize;

    Frame(int capacity) {
        words = BitGraph.wordsFor(capacity);
        rows = new long[capacity * words];
        present = new long[words];
        cluster = new int[capacity];
        inCluster = new long[words];
        mergedInto = new int[capacity];
    }

    static long bytesFor(int capacity) {
        return BitGraph.bytesFor(capacity) + 9L * capacity + 200;
    }

    static Frame rootOf(Graph graph) {
        Frame root = new Frame(graph.order());
        for (int v = 0; v < graph.order(); v++) {
            Bits.set(root.present, 0, v);
            root.mergedInto[v] = v;
            for (int i = 0; i < graph.degree(v); i++) {
                Bits.set(root.rows, v * root.words, graph.neighbor(v, i));
            }
        }
        root.order = graph.order();
        root.edges = graph.size();
        root.depth = 1;
        return root;
    }

    /** ADJ. */
    boolean adjacent(int x, int y) {
        return Bits.has(rows, x * words, y);
    }

    /** The first present vertex from {@code from} on, or -1. */
    int nextPresent(int from) {
        return Bits.next(present, 0, words, from);
    }

    long missingEdges() {
        return order * (order - 1L) / 2 - edges;
    }

    int degreeIn(long[] set, int x) {
        return Bits.countCommon(rows, x * words, set, 0, words);
    }

    int commonNeighborsIn(long[] set, int x, int y) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(rows[x * words + w] & rows[y * words + w] & set[w]);
        }
        return count;
    }

    /** FORMB: becomes the graph G'' of {@code parent}, in which y is coalesced with x. */
    void formB(Frame parent, int x, int y) {
        System.arraycopy(parent.rows, 0, rows, 0, rows.length);
        System.arraycopy(parent.present, 0, present, 0, words);
        System.arraycopy(parent.mergedInto, 0, mergedInto, 0, mergedInto.length);
        order = parent.order;
        edges = parent.edges;
        depth = parent.depth + 1;
        lefts = parent.lefts;
        clusterSize = 0;
        for (int w = 0; w < words; w++) {
            for (long rest = rows[y * words + w] & ~rows[x * words + w] & present[w]; rest != 0; rest &= rest - 1) {
                addEdge(x, (w << 6) + Long.numberOfTrailingZeros(rest));
            }
        }
        delete(y, x);
    }

    /** Becomes the graph G'. */
    void addEdge(int x, int y) {
        Bits.set(rows, x * words, y);
        Bits.set(rows, y * words, x);
        edges++;
    }

    /** DELETE: removes a vertex whose neighbors are all neighbors of {@code twin}, so that it can take twin's color. */
    void delete(int vertex, int twin) {
        edges -= degreeIn(present, vertex);
        Bits.clear(present, 0, vertex);
        mergedInto[vertex] = twin;
        order--;
    }

    /** A coloring of the original graph with a color for each present vertex, but one for non-adjacent x and y. */
    Coloring coloring(int x, int y) {
        int[] colors = mergedInto.clone();
        colors[y] = x;
        for (int v = 0; v < colors.length; v++) {
            while (colors[v] != colors[colors[v]]) {
                colors[v] = colors[colors[v]];
            }
        }
        return new Coloring(colors, ThesisReduction.NAME);
    }
}
