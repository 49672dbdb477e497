package dev.chi.internal.query;

import dev.chi.ChiRange;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.graph.Graph;
import dev.chi.internal.measure.Means;
import dev.chi.internal.measure.Subject;
import dev.chi.internal.search.Budget;
import dev.chi.internal.transform.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Asks queries of graphs, and notes what the solver was asked. */
final class Asking implements Means {
    private static final Solver VERTICES = new Solver(Options.defaults().withThreads(1));
    private static final Solver EDGES =
            new Solver(Options.defaults().withThreads(1).withEdges(true));

    final List<String> asked = new ArrayList<>();
    private long polls;

    Asking(long polls) {
        this.polls = polls;
    }

    static Query query(String condition, String keys, Transform transform) {
        return Query.parse(
                condition.isEmpty() ? null : condition,
                keys.isEmpty() ? List.of() : List.of(keys.split(",")),
                transform == null ? null : transform.toString(),
                false);
    }

    static Answer answer(Query query, Graph graph) {
        return new Asking(Long.MAX_VALUE).ask(query, graph);
    }

    Answer ask(Query query, Graph graph) {
        return query.answer(new Subject(graph, query.transform(), this));
    }

    @Override
    public Result colorVertices(Graph graph, ChiRange range) {
        asked.add(range == null ? "exact" : range.min() + ".." + (range.max() == Integer.MAX_VALUE ? "" : range.max()));
        return range == null ? VERTICES.solve(graph) : VERTICES.solve(graph, range);
    }

    @Override
    public Result colorEdges(Graph graph) {
        asked.add("edges");
        return EDGES.solve(graph);
    }

    @Override
    public <T> T within(Function<Budget, T> work) {
        return work.apply(new Budget(Budget.UNLIMITED, new AtomicLong(1 << 28), () -> --polls < 0));
    }
}
