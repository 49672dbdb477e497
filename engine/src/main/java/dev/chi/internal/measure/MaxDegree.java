package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;

/** The largest degree, or 0 for a graph without vertices. */
final class MaxDegree extends Quantity {
    MaxDegree() {
        super("max_degree", Cost.LINEAR);
    }

    @Override
    public long of(Frame frame, Question question) {
        return frame.graph.fitsWord() ? frame.graph.maxDegree() : UNKNOWN;
    }

    @Override
    public Range of(Subject subject, Question question) {
        return Range.of(subject.graph.maxDegree());
    }
}
