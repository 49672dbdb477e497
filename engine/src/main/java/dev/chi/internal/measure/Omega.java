package dev.chi.internal.measure;

import dev.chi.Result;
import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.clique.NeighborhoodCliques;
import dev.chi.internal.condition.Range;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Question;

/** The clique number. Any coloring bounds it from above, so the search ends at a clique of that many vertices. */
final class Omega extends Quantity {
    Omega() {
        super("omega", Cost.CLIQUE);
    }

    @Override
    public long of(Frame frame, Question question) {
        return frame.graph.fitsWord() ? frame.graph.omega(floor(question), ceiling(question)) : UNKNOWN;
    }

    @Override
    public Range of(Subject subject, Question question) {
        Graph graph = subject.graph;
        Result colored = subject.resultForInput();
        int proof = colored != null && colored.clique().isPresent() ? colored.lower() : 0;
        int lower = Math.max(Math.max(subject.clique, proof), GreedyClique.of(graph).length);
        int upper = colored != null ? colored.upper() : Dsatur.color(graph).count();
        Range omega = question.settledBy(lower, upper)
                ? Range.between(lower, upper)
                : subject.search(budget -> search(graph, lower, upper, question, budget));
        subject.clique = omega.lower();
        return omega;
    }

    private static Range search(Graph graph, int lower, int upper, Question question, Budget budget) {
        if (!budget.reserve(NeighborhoodCliques.bytesFor(graph))) {
            return Range.between(lower, upper);
        }
        int floor = Math.max(lower, floor(question));
        int ceiling = Math.min(upper, ceiling(question));
        // Only the length of a known clique matters to the search.
        NeighborhoodCliques search = new NeighborhoodCliques(graph, new int[floor]);
        boolean exhausted = search.run(() -> search.best().length >= ceiling || budget.spent());
        int best = search.best().length;
        return Range.between(best > floor ? best : lower, exhausted ? best : upper);
    }
}
