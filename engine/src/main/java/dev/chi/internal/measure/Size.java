package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;

/** The number of edges. */
final class Size extends Quantity {
    Size() {
        super("m", Cost.FREE);
    }

    @Override
    public long of(Frame frame, Question question) {
        return frame.graph.size();
    }

    @Override
    public Range of(Subject subject, Question question) {
        return Range.of(subject.graph.size());
    }
}
