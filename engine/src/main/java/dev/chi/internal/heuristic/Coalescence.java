package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Cost;

/**
 * The thesis's initial α (II.4 i): coalesce the two non-adjacent vertices with the most common neighbors until the
 * graph is complete. Only non-adjacent vertices are merged, so the merged sets are color classes.
 *
 * <p>The similarity matrix is never stored. Each vertex keeps a ceiling, and no pair is more similar than the higher of
 * its two ceilings. A vertex's row of the matrix is computed only when its ceiling is the highest; if the row reaches
 * that ceiling, it holds a maximal entry.
 */
public final class Coalescence {
    /** The method is cubic, and takes about a second here. */
    private static final int MAX_ORDER = 2048;

    private static final int WORDS_PER_POLL = 1 << 16;
    private static final int NONE = -1;

    private final int order;
    private final int words;
    private final long[] rows;
    private final long[] present;
    private final int[] ceiling;
    private final int[] mergedInto;

    private Coalescence(Graph graph) {
        BitGraph matrix = BitGraph.of(graph);
        order = matrix.order();
        words = matrix.words();
        rows = matrix.rows().clone();
        present = Bits.all(order);
        ceiling = new int[order];
        mergedInto = new int[order];
        for (int v = 0; v < order; v++) {
            ceiling[v] = graph.degree(v);
            mergedInto[v] = v;
        }
    }

    /** A proper coloring; that of {@link WelshPowell} if the graph is too large or the budget runs out. */
    public static Coloring color(Graph graph, Budget budget) {
        long bytes = 2 * BitGraph.bytesFor(graph.order());
        if (graph.order() <= MAX_ORDER && budget.reserve(bytes)) {
            try {
                Coalescence coalescence = new Coalescence(graph);
                if (coalescence.makeComplete(budget)) {
                    return coalescence.classes();
                }
            } finally {
                budget.release(bytes);
            }
        }
        return WelshPowell.color(graph, budget);
    }

    private boolean makeComplete(Budget budget) {
        int work = 0;
        for (int x = highestCeiling(); x != NONE; x = highestCeiling()) {
            int promised = ceiling[x];
            int y = mostSimilarTo(x);
            if (y != NONE && ceiling[x] >= promised) {
                coalesce(x, y);
            }
            work += order * words;
            if (work > WORDS_PER_POLL) {
                Cost.SCAN.spend(work);
                work = 0;
                if (budget.spent()) {
                    return false;
                }
            }
        }
        return true;
    }

    private int highestCeiling() {
        // Ceiling above, vertex below: one branch-free maximum finds both.
        int best = -1;
        for (int v = 0; v < order; v++) {
            best = Math.max(best, ceiling[v] * MAX_ORDER + v);
        }
        return best < 0 ? NONE : best % MAX_ORDER;
    }

    /** Finds the best partner of x, and makes x's ceiling exact. */
    private int mostSimilarTo(int x) {
        int best = -1;
        Bits.clear(present, 0, x);
        for (int w = 0; w < words; w++) {
            for (long rest = present[w] & ~rows[x * words + w]; rest != 0; rest &= rest - 1) {
                int y = (w << 6) + Long.numberOfTrailingZeros(rest);
                int common = words == 1
                        ? Long.bitCount(rows[x] & rows[y])
                        : Bits.countCommon(rows, x * words, rows, y * words, words);
                best = Math.max(best, common * MAX_ORDER + y);
            }
        }
        Bits.set(present, 0, x);
        ceiling[x] = best < 0 ? NONE : best / MAX_ORDER;
        return best < 0 ? NONE : best % MAX_ORDER;
    }

    /** Apart from pairs with x, only a neighbor of x alone and a neighbor of y alone gain a common neighbor. */
    private void coalesce(int x, int y) {
        for (int w = 0; w < words; w++) {
            long ofX = rows[x * words + w];
            long ofY = rows[y * words + w];
            for (long rest = ofX ^ ofY; rest != 0; rest &= rest - 1) {
                int v = (w << 6) + Long.numberOfTrailingZeros(rest);
                ceiling[v] += ceiling[v] == NONE ? 0 : 1;
            }
            for (long rest = ofY; rest != 0; rest &= rest - 1) {
                int row = ((w << 6) + Long.numberOfTrailingZeros(rest)) * words;
                Bits.clear(rows, row, y);
                Bits.set(rows, row, x);
            }
            rows[x * words + w] = ofX | ofY;
        }
        Bits.clear(present, 0, y);
        mergedInto[y] = x;
        ceiling[y] = NONE;
        ceiling[x] = Bits.count(rows, x * words, words);
    }

    private Coloring classes() {
        for (int v = 0; v < order; v++) {
            while (mergedInto[v] != mergedInto[mergedInto[v]]) {
                mergedInto[v] = mergedInto[mergedInto[v]];
            }
        }
        return new Coloring(mergedInto, "coalescence");
    }
}
