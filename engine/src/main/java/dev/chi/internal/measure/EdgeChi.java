package dev.chi.internal.measure;

import dev.chi.Result;
import dev.chi.internal.condition.Range;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.search.Question;

/** The chromatic index. By Vizing's theorem it is Δ or Δ + 1, which answers many questions. */
final class EdgeChi extends Quantity {
    EdgeChi() {
        super("edge_chi", Cost.EDGE_COLORING);
    }

    @Override
    public long of(Frame frame, Question question) {
        if (!question.exact() && frame.graph.fitsWord()) {
            int degree = frame.graph.maxDegree();
            if (question.settledBy(degree, degree + 1)) {
                return between(degree, degree + 1, question);
            }
        }
        if (frame.edges == null) {
            frame.edges = new SmallEdgeSolver(Question.EXACT, false);
        }
        return frame.passTo(frame.edges) ? frame.edges.upper() : UNKNOWN;
    }

    @Override
    public Range of(Subject subject, Question question) {
        int degree = subject.graph.maxDegree();
        if (question.settledBy(degree, degree + 1)) {
            return Range.between(degree, degree + 1);
        }
        Result result = subject.means.colorEdges(subject.graph);
        return Range.between(result.lower(), result.upper());
    }
}
