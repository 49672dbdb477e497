package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.lists.Balancing;
import dev.chi.internal.lists.ClashSearch;
import dev.chi.internal.lists.ListAnswer;
import dev.chi.internal.lists.ListProblem;
import dev.chi.internal.lists.ListSearch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One call of {@link Solver#color}. It poses as an engine to get the solver's budget and workers. */
final class ConstrainedSolve implements ColoringEngine {
    private final ColoringEngine engine;
    private final Constraints constraints;
    private final long start = System.nanoTime();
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
        ListProblem problem = problem(graph);
        ListAnswer answer = ListSearch.decide(problem, engine, search);
        if (answer instanceof ListAnswer.Solved solved) {
            coloring = solved.coloring();
            balance(graph, search.seed(), search.budget());
        } else if (answer instanceof ListAnswer.Refuted refuted) {
            ClashSearch small = ClashSearch.shrink(problem, refuted.core(), System.nanoTime() - start, engine, search);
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

    /** Has the clash refuted once more, as a plain graph, by a solve that leaves a certificate. */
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
                .withColorClique();
        int usable = plain.order() - clash.vertices().size();
        Result result = solve.apply(plain, ChiRange.atMost(usable));
        certificate = result.certificate().orElse(null);
        if (result.upper() <= usable) {
            throw new CheckFailedException("a clash was colored with " + result.upper() + " colors");
        }
    }

    /** Follows {@link #adopt} as a solve of its own, whose budget has the whole time limit again, and must not use it. */
    void balance(Graph graph, SolveContext search) {
        long limit = search.budget().remainingNanos();
        balance(graph, search.seed(), search.budget().part(() -> System.nanoTime() - start > limit));
    }

    private void balance(Graph graph, long seed, Budget budget) {
        if (constraints.balance() && coloring != null) {
            Balancing.balance(problem(graph), coloring, seed, budget);
        }
    }

    private ListProblem problem(Graph graph) {
        @Nullable BitSet[] barred = new BitSet[graph.order()];
        for (Set<Integer> vertices :
                List.of(constraints.allowed().keySet(), constraints.forbidden().keySet())) {
            for (int vertex : vertices) {
                if (vertex < 0 || vertex >= barred.length) {
                    throw new IllegalArgumentException("vertex " + vertex + " has a list, but is not in " + graph);
                }
                barred[vertex] = barred(vertex);
            }
        }
        return new ListProblem(graph, colors, barred);
    }

    private @Nullable BitSet barred(int vertex) {
        BitSet barred = new BitSet();
        Set<Integer> allowed = constraints.allowed().get(vertex);
        if (allowed != null) {
            barred.set(0, colors);
            allowed.forEach(color -> barred.clear(color - 1));
        }
        constraints.forbidden().getOrDefault(vertex, Set.of()).forEach(color -> barred.set(color - 1));
        return barred.isEmpty() ? null : barred;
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
