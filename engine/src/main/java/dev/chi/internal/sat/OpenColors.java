package dev.chi.internal.sat;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The colors that each vertex can still take. A vertex with one color left has it, so its neighbors lose it: unit
 * propagation, which loses no coloring that extends the colors given.
 */
public final class OpenColors {
    private final Graph graph;
    private final int words;
    private final long[] open;
    /** The color that a vertex has taken from its neighbors, plus one; or 0. */
    private final int[] taken;

    /** The members of the clique, at most {@code colorCount}, take the first colors. */
    public OpenColors(Graph graph, int colorCount, int[] clique) {
        this.graph = graph;
        this.words = BitGraph.wordsFor(colorCount);
        this.open = new long[graph.order() * words];
        this.taken = new int[graph.order()];
        long[] all = Bits.all(colorCount);
        for (int v = 0; v < graph.order(); v++) {
            System.arraycopy(all, 0, open, v * words, words);
        }
        for (int color = 0; color < clique.length; color++) {
            keepOnly(clique[color], color);
        }
        for (int member : clique) {
            propagate(member);
        }
    }

    private void keepOnly(int vertex, int color) {
        for (int w = 0; w < words; w++) {
            open[vertex * words + w] = w == color >>> 6 ? 1L << color : 0;
        }
    }

    private void propagate(int start) {
        Deque<Integer> changed = new ArrayDeque<>();
        changed.add(start);
        while (!changed.isEmpty()) {
            int vertex = changed.remove();
            if (taken[vertex] == 0 && count(vertex) == 1) {
                int color = first(vertex);
                taken[vertex] = color + 1;
                for (int other : graph.neighbors(vertex)) {
                    if (allows(other, color)) {
                        Bits.clear(open, other * words, color);
                        changed.add(other);
                    }
                }
            }
        }
    }

    boolean allows(int vertex, int color) {
        return Bits.has(open, vertex * words, color);
    }

    /** Whether the vertex has taken this color from its neighbors. */
    boolean took(int vertex, int color) {
        return taken[vertex] == color + 1;
    }

    private int count(int vertex) {
        return Bits.count(open, vertex * words, words);
    }

    private int first(int vertex) {
        return Bits.next(open, vertex * words, words, 0);
    }

    /** The clauses for vertices and edges, which are nearly all. It stops counting soon after {@code enough}. */
    public long clauses(long enough) {
        long clauses = graph.order();
        for (int v = 0; v < graph.order() && clauses <= enough; v++) {
            for (int rank = 0, degree = graph.degree(v); rank < degree; rank++) {
                int other = graph.neighbor(v, rank);
                clauses += other < v ? Bits.countCommon(open, v * words, open, other * words, words) : 0;
            }
        }
        return clauses;
    }
}
