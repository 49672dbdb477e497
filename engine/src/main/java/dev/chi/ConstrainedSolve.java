package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.lists.Balancing;
import dev.chi.internal.lists.Choices;
import dev.chi.internal.lists.ClashSearch;
import dev.chi.internal.lists.ListAnswer;
import dev.chi.internal.lists.ListProblem;
import dev.chi.internal.lists.ListSearch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One call of {@link Solver#color}. It poses as an engine to get the solver's budget and workers. */
final class ConstrainedSolve implements ColoringEngine {
    private final ColoringEngine engine;
    private final Constraints constraints;
    private Budget budget = Budget.unlimited();
    private int colors;
    private int lower;
    private int @Nullable [] coloring;
    private @Nullable Clash clash;
    private @Nullable Certificate certificate;

    ConstrainedSolve(ColoringEngine engine, Constraints constraints) {
        this.engine = engine;
        this.constraints = constraints;
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        colors = constraints.colors().orElseThrow();
        budget = search.budget();
        Effort effort = new Effort();
        ListProblem problem = problem(graph);
        ListAnswer answer = ListSearch.decide(problem, engine, search);
        if (answer instanceof ListAnswer.Solved solved) {
            coloring = solved.coloring();
            balance(graph, search.seed(), search.budget());
        } else if (answer instanceof ListAnswer.Refuted refuted) {
            ClashSearch small = ClashSearch.shrink(problem, refuted.core(), effort.ticks(), engine, search);
            clash = new Clash(boxed(small.vertices()), boxed(small.constrained()), small.minimal());
        }
    }

    /** Takes the place of {@link #solve} when the fewest colors are wanted. */
    void adopt(Result fewest) {
        colors = fewest.upper();
        lower = fewest.lower();
        certificate = fewest.certificate().orElse(null);
        int[] fromZero = fewest.coloring();
        Arrays.setAll(fromZero, v -> fromZero[v] - 1);
        coloring = fromZero;
    }

    /** Has the clash refuted once more, as a plain graph, by a solve that leaves a certificate, if the limits allow. */
    void certify(Graph graph, BiFunction<Graph, ChiRange, Result> solve) {
        if (clash == null) {
            return;
        }
        Set<Integer> blamed = Set.copyOf(clash.constrained());
        Graph plain = problem(graph)
                .freeing(clash.vertices().stream()
                        .filter(v -> !blamed.contains(v))
                        .mapToInt(v -> v)
                        .toArray())
                .induced(clash.vertices().stream().mapToInt(v -> v).toArray())
                .withColorClique(budget);
        if (plain == null) {
            return;
        }
        int usable = plain.order() - clash.vertices().size();
        Result result = solve.apply(plain, ChiRange.atMost(usable));
        certificate = result.certificate().orElse(null);
        if (result.upper() <= usable) {
            throw new CheckFailedException("a clash was colored with " + result.upper() + " colors");
        }
    }

    /** Follows {@link #adopt} as a solve of its own. */
    void balance(Graph graph, SolveContext search) {
        balance(graph, search.seed(), search.budget());
    }

    private void balance(Graph graph, long seed, Budget budget) {
        if (constraints.balance() && coloring != null) {
            Balancing.balance(problem(graph), coloring, seed, budget);
        }
    }

    private ListProblem problem(Graph graph) {
        Choices[] choices = new Choices[graph.order()];
        Arrays.fill(choices, Choices.ANY);
        constraints
                .allowed()
                .forEach((vertex, only) -> choices[inside(vertex, graph)] =
                        Choices.only(only.stream().mapToInt(color -> color - 1).toArray()));
        constraints
                .forbidden()
                .forEach((vertex, never) -> choices[inside(vertex, graph)] = choices[vertex].without(
                        never.stream().map(color -> color - 1).collect(Collectors.toSet())));
        return new ListProblem(graph, colors, choices);
    }

    private static int inside(int vertex, Graph graph) {
        if (vertex < 0 || vertex >= graph.order()) {
            throw new IllegalArgumentException("vertex " + vertex + " has a list, but is not in " + graph);
        }
        return vertex;
    }

    /** Checks a coloring against the graph and the caller's own lists. */
    Assignment answer(Graph graph) {
        if (coloring == null) {
            return new Assignment(
                    clash == null ? Feasibility.UNKNOWN : Feasibility.IMPOSSIBLE, colors, 0, null, clash, certificate);
        }
        int[] fromOne = new int[coloring.length];
        for (int v = 0; v < fromOne.length; v++) {
            fromOne[v] = coloring[v] + 1;
            if (fromOne[v] < 1 || fromOne[v] > colors || !constraints.permits(v, fromOne[v])) {
                throw new CheckFailedException("vertex " + v + " got color " + fromOne[v] + ", which it may not take");
            }
        }
        ResultCheck.check(graph, false, new Coloring(coloring, "the search with lists"));
        boolean proven = constraints.colors().isPresent() || lower == colors;
        return new Assignment(
                proven ? Feasibility.COLORED : Feasibility.UNKNOWN, colors, lower, fromOne, null, certificate);
    }

    private static List<Integer> boxed(int[] vertices) {
        return Arrays.stream(vertices).boxed().toList();
    }
}
