package dev.chi.internal.measure;

import dev.chi.Result;
import dev.chi.internal.condition.Range;
import dev.chi.internal.polynomial.ColoringCount;
import dev.chi.internal.polynomial.WordColorings;
import dev.chi.internal.search.Question;
import dev.chi.internal.small.SmallGraph;

/** The number of partitions into χ independent sets, of the derived graph if there is one. */
final class Colorings extends Quantity {
    Colorings() {
        super("colorings", Cost.COUNTING);
    }

    @Override
    public long of(Frame frame, Question question) {
        SmallGraph graph = frame.colored();
        if (graph == null || !graph.fitsWord() || !graph.settle(Question.EXACT)) {
            return UNKNOWN;
        } else if (frame.colorings == null) {
            frame.colorings = new WordColorings();
        }
        return frame.colorings.count(graph.rows(), graph.order(), graph.upper(), enough(question));
    }

    @Override
    public Range of(Subject subject, Question question) {
        Result result = subject.color(Question.EXACT);
        if (Math.max(result.lower(), subject.leastColors()) < result.upper()) {
            return Range.atLeast(1);
        }
        return subject.search(budget ->
                ColoringCount.of(subject.colored(), result.coloring(), result.upper(), enough(question), budget));
    }

    private static long enough(Question question) {
        return question.exact() ? ColoringCount.ALL : ceiling(question);
    }
}
