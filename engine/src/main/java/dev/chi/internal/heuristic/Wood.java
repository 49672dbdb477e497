package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import java.util.Arrays;

/**
 * Wood's heuristic (thesis I.3): visit the non-adjacent pairs by falling number of common neighbors, and give both
 * vertices one color where the colors given so far allow it. A vertex with fewer neighbors than there are colors can
 * always be colored, so it waits until the end.
 */
public final class Wood {
    /** The method lists every pair of vertices. */
    private static final int MAX_ORDER = 2048;

    private static final int PAIRS_PER_POLL = 1 << 14;
    private static final int NONE = -1;

    private final Graph graph;
    private final BitGraph matrix;
    private final int order;
    private final int words;
    private final int[] colors;

    /** Row c holds the vertices that have a neighbor of color c. */
    private final long[] blocked;

    private int colorCount;

    private Wood(Graph graph) {
        this.graph = graph;
        matrix = BitGraph.of(graph);
        order = graph.order();
        words = matrix.words();
        colors = new int[order];
        blocked = new long[order * words];
        Arrays.fill(colors, NONE);
    }

    /** A proper coloring, which {@link WelshPowell} completes if the graph is too large or the budget runs out. */
    public static Coloring color(Graph graph, Budget budget) {
        long bytes = 2 * BitGraph.bytesFor(graph.order()) + (long) Integer.BYTES * graph.order() * graph.order();
        if (graph.order() > MAX_ORDER || !budget.reserve(bytes)) {
            return WelshPowell.color(graph, budget);
        }
        try {
            Wood wood = new Wood(graph);
            wood.colorPairs(budget);
            return new Coloring(WelshPowell.complete(graph, wood.colors, budget), "wood");
        } finally {
            budget.release(bytes);
        }
    }

    /** A pair x, y is the number x * order + y. The pairs of one similarity form a linked list. */
    private void colorPairs(Budget budget) {
        int[] first = new int[order];
        int[] next = new int[order * order];
        Arrays.fill(first, NONE);
        for (int x = order - 1; x >= 0; x--) {
            for (int y = order - 1; y > x; y--) {
                if (!matrix.adjacent(x, y)) {
                    int similarity = Bits.countCommon(matrix.rows(), x * words, matrix.rows(), y * words, words);
                    next[x * order + y] = first[similarity];
                    first[similarity] = x * order + y;
                }
            }
            if (words > 1 && budget.spent()) {
                return;
            }
        }
        int visited = 0;
        for (int similarity = order - 1; similarity > 0; similarity--) {
            for (int pair = first[similarity]; pair != NONE; pair = next[pair]) {
                colorPair(pair / order, pair % order);
                if (++visited % PAIRS_PER_POLL == 0 && budget.spent()) {
                    return;
                }
            }
        }
    }

    private void colorPair(int x, int y) {
        if (colors[x] != NONE) {
            join(y, colors[x]);
        } else if (colors[y] != NONE) {
            join(x, colors[y]);
        } else if (!canWait(x) || !canWait(y)) {
            int color = 0;
            while (!fits(x, color) || !fits(y, color)) {
                color++;
            }
            assign(x, color);
            assign(y, color);
        }
    }

    private void join(int vertex, int color) {
        if (colors[vertex] == NONE && !canWait(vertex) && fits(vertex, color)) {
            assign(vertex, color);
        }
    }

    private boolean canWait(int vertex) {
        return graph.degree(vertex) < colorCount;
    }

    private boolean fits(int vertex, int color) {
        return !Bits.has(blocked, color * words, vertex);
    }

    private void assign(int vertex, int color) {
        colors[vertex] = color;
        colorCount = Math.max(colorCount, color + 1);
        for (int w = 0; w < words; w++) {
            blocked[color * words + w] |= matrix.rows()[vertex * words + w];
        }
    }
}
