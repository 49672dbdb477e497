package dev.chi.internal.measure;

import dev.chi.Result;
import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraph;

/** The chromatic number, of the derived graph if there is one. */
final class Chi extends Quantity {
    Chi() {
        super("chi", Cost.COLORING);
    }

    @Override
    public long of(Frame frame, Question question) {
        SmallGraph graph = frame.colored();
        return graph != null && graph.settle(question) ? between(graph.lower(), graph.upper(), question) : UNKNOWN;
    }

    @Override
    public Range of(Subject subject, Question question) {
        Result result = subject.color(question);
        return Range.between(Math.max(result.lower(), subject.leastColors()), result.upper());
    }
}
