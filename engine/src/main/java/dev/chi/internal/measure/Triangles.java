package dev.chi.internal.measure;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.Question;

/** The number of triangles. Each is counted at its two first vertices. */
final class Triangles extends RowCount {
    Triangles() {
        super("triangles", Cost.POLYNOMIAL);
    }

    @Override
    int ofRows(long[] rows, int order) {
        int count = 0;
        for (int v = 0; v < order; v++) {
            for (long later = rows[v] & -1L << v; later != 0; later &= later - 1) {
                count += Long.bitCount(later & rows[Long.numberOfTrailingZeros(later)]);
            }
        }
        return count;
    }

    @Override
    public Range of(Subject subject, Question question) {
        Graph graph = subject.graph;
        return subject.count(pace -> count(graph.induced(GreedyClique.byRisingDegree(graph)), pace));
    }

    /** In the order of rising degree, no vertex has more than √(2m) later neighbors. */
    private static long count(Graph graph, Pace pace) {
        long count = 0;
        int[] seenBy = new int[graph.order()];
        for (int v = 0; v < graph.order(); v++) {
            for (int i = graph.degree(v) - 1; i >= 0 && graph.neighbor(v, i) > v; i--) {
                int u = graph.neighbor(v, i);
                int rank = graph.degree(u) - 1;
                for (; graph.neighbor(u, rank) > u; rank--) {
                    count += seenBy[graph.neighbor(u, rank)] == v + 1 ? 1 : 0;
                }
                seenBy[u] = v + 1;
                pace.charge(graph.degree(u) - rank);
            }
        }
        return count;
    }
}
