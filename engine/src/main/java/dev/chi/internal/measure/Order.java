package dev.chi.internal.measure;

import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;

/** The number of vertices. */
final class Order extends Quantity {
    Order() {
        super("n", Cost.FREE);
    }

    @Override
    public long of(Frame frame, Question question) {
        return frame.graph.order();
    }

    @Override
    public Range of(Subject subject, Question question) {
        return Range.of(subject.graph.order());
    }
}
