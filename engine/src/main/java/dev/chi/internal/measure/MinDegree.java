package dev.chi.internal.measure;

import dev.chi.graph.Graph;
import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;
import java.util.stream.IntStream;

/** The smallest degree, or 0 for a graph without vertices. */
final class MinDegree extends RowCount {
    MinDegree() {
        super("min_degree", Cost.LINEAR);
    }

    @Override
    int ofRows(long[] rows, int order) {
        int min = order;
        for (int v = 0; v < order; v++) {
            min = Math.min(min, Long.bitCount(rows[v]));
        }
        return min;
    }

    @Override
    public Range of(Subject subject, Question question) {
        Graph graph = subject.graph;
        return Range.of(
                IntStream.range(0, graph.order()).map(graph::degree).min().orElse(0));
    }
}
