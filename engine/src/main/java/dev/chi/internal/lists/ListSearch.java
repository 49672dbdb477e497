package dev.chi.internal.lists;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decides a {@link ListProblem}: a {@link ListReduction} first, and then an engine on the rest with its {@linkplain
 * ListProblem#withColorClique clique of colors}. That is a plain graph, so the engines' reductions and symmetry breaking
 * stay sound, though colors with lists are not interchangeable.
 */
public final class ListSearch {
    private ListSearch() {}

    /** Uses the budget and the workers of {@code search}, and leaves its bounds alone. */
    public static ListAnswer decide(ListProblem problem, ColoringEngine engine, SolveContext search) {
        ListReduction reduction = new ListReduction(problem);
        if (reduction.starved() >= 0) {
            return new ListAnswer.Refuted(reduction.withCauses(new int[] {reduction.starved()}));
        }
        int[] rest = reduction.rest();
        if (rest.length == 0) {
            return new ListAnswer.Solved(reduction.extend(rest, rest));
        }
        ListProblem left = reduction.on(rest);
        int[] usable = left.usableColors();
        int colors = usable.length;
        Graph graph = left.withColorClique(usable, search.budget());
        if (graph == null) {
            return new ListAnswer.Open();
        }
        SharedBounds bounds = new SharedBounds(graph.order(), Question.between(0, colors), () -> {});
        bounds.raise(
                LowerBound.ofClique(IntStream.range(rest.length, graph.order()).toArray()));
        engine.solve(graph, search.on(bounds));
        if (bounds.upper() <= colors) {
            return new ListAnswer.Solved(reduction.extend(rest, namedByClique(bounds.coloring(), rest.length, usable)));
        }
        if (bounds.lower() <= colors) {
            return new ListAnswer.Open();
        }
        // A clique with more members than there are colors needs nothing else of the rest.
        int[] clique = bounds.lowerBound().clique();
        int[] core = clique == null
                ? rest
                : Arrays.stream(clique)
                        .filter(v -> v < rest.length)
                        .map(v -> rest[v])
                        .toArray();
        return new ListAnswer.Refuted(reduction.withCauses(core));
    }

    private static int[] namedByClique(Coloring coloring, int order, int[] usable) {
        int[] names = new int[coloring.count()];
        for (int member = 0; member < names.length; member++) {
            names[coloring.colorOf(order + member)] = usable[member];
        }
        int[] named = new int[order];
        Arrays.setAll(named, v -> names[coloring.colorOf(v)]);
        return named;
    }
}
