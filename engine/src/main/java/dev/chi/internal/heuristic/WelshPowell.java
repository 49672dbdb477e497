package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import java.util.Arrays;

/**
 * The heuristic of Welsh and Powell (thesis I.3), in linear time. Filling one color after another along a list of the
 * vertices gives the same classes as giving each vertex in turn its first free color.
 */
public final class WelshPowell {
    private static final int EDGES_PER_POLL = 1 << 20;

    private WelshPowell() {}

    /** Colors by falling degree. Vertices that a large graph has left when the budget is spent get a color each. */
    public static Coloring color(Graph graph, Budget budget) {
        int[] colors = new int[graph.order()];
        Arrays.fill(colors, -1);
        return new Coloring(complete(graph, colors, budget), "welsh-powell");
    }

    /** Colors the vertices that have color -1 in a proper partial coloring, in place. */
    static int[] complete(Graph graph, int[] colors, Budget budget) {
        int[] blockedFor = new int[graph.order() + 1];
        Arrays.fill(blockedFor, -1);
        int unusedColor = graph.order();
        int work = 0;
        boolean spent = false;
        for (int v : byFallingDegree(graph)) {
            if (colors[v] < 0) {
                colors[v] = spent ? unusedColor++ : firstFree(graph, v, colors, blockedFor);
                work += graph.degree(v) + 1;
            }
            if (work > EDGES_PER_POLL) {
                work = 0;
                spent = budget.spent();
            }
        }
        return colors;
    }

    private static int firstFree(Graph graph, int vertex, int[] colors, int[] blockedFor) {
        for (int i = 0, degree = graph.degree(vertex); i < degree; i++) {
            int color = colors[graph.neighbor(vertex, i)];
            if (color >= 0) {
                blockedFor[color] = vertex;
            }
        }
        int color = 0;
        while (blockedFor[color] == vertex) {
            color++;
        }
        return color;
    }

    private static int[] byFallingDegree(Graph graph) {
        int max = graph.maxDegree();
        int[] start = new int[max + 2];
        for (int v = 0; v < graph.order(); v++) {
            start[max - graph.degree(v) + 1]++;
        }
        for (int i = 0; i <= max; i++) {
            start[i + 1] += start[i];
        }
        int[] sorted = new int[graph.order()];
        for (int v = 0; v < sorted.length; v++) {
            sorted[start[max - graph.degree(v)]++] = v;
        }
        return sorted;
    }
}
