package dev.chi.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows that k colors are too few, from vertex weights and a limit that no independent set exceeds.
 *
 * <p>The classes of a coloring share the total weight. If that exceeds k times the limit, there is none. Otherwise each
 * class weighs at least the total less k - 1 limits, and so does a maximal independent set around it. Those sets are
 * listed here, and a {@link CoverRule} shows that no k of them cover the graph.
 */
final class WeightRule {
    private final long[][] rows;
    private final int colors;
    private final Tokens in;
    private final int limit;
    private final int[] weights;
    private final int[] residuals;
    private final int[] clique;
    private final long[] chosen;
    private final List<long[]> sets = new ArrayList<>();
    private final boolean covering;
    private final long threshold;

    WeightRule(long[][] rows, int colors, Tokens in) throws IOException, Rejection {
        this.rows = rows;
        this.colors = colors;
        this.in = in;
        in.charge(12L * rows.length);
        limit = in.number(1, Integer.MAX_VALUE);
        weights = new int[rows.length];
        long total = 0;
        for (int v = 0; v < weights.length; v++) {
            weights[v] = in.number(0, Integer.MAX_VALUE);
            total += weights[v];
        }
        residuals = new int[rows.length];
        clique = new int[rows.length];
        chosen = new long[rows[0].length];
        covering = total <= (long) colors * limit;
        threshold = covering ? total - (colors - 1L) * limit : limit + 1L;
    }

    void check() throws IOException, Rejection {
        if (covering) {
            in.expect("cover");
        }
        extend(0, BitRows.all(rows.length), new long[chosen.length]);
        if (covering) {
            new CoverRule(weights, limit, in).refute(BitRows.all(rows.length), colors, sets);
        }
    }

    /**
     * Reaches every maximal independent set of at least the threshold that consists of the chosen vertices and some
     * candidates. The candidates, and the vertices that earlier branches have tried, have no chosen neighbor.
     */
    private void extend(long weight, long[] candidates, long[] tried) throws Rejection {
        in.require(weight <= limit, "an independent set weighs more than the limit");
        if (covering && someIsUnblocked(tried, candidates)) {
            return;
        }
        int count = 0;
        for (long word : candidates) {
            count += Long.bitCount(word);
        }
        if (count == 0 && weight >= threshold) {
            in.charge(32 + 8L * chosen.length);
            sets.add(chosen.clone());
        }
        long bytes = 100 + 4L * count + 24L * chosen.length;
        in.charge(bytes);
        int[] branches = new int[count];
        for (int i = listBranches(threshold - weight, candidates, branches) - 1; i >= 0; i--) {
            int vertex = branches[i];
            BitRows.flip(candidates, vertex);
            BitRows.flip(chosen, vertex);
            long[] row = rows[vertex];
            extend(weight + weights[vertex], BitRows.without(candidates, row), BitRows.without(tried, row));
            BitRows.flip(chosen, vertex);
            BitRows.flip(tried, vertex);
        }
        in.room += bytes;
    }

    /** A tried vertex with no neighbor among the candidates could join any set from here, so none is maximal. */
    private boolean someIsUnblocked(long[] tried, long[] candidates) {
        for (int w = 0; w < tried.length; w++) {
            for (long word = tried[w]; word != 0; word &= word - 1) {
                if (!BitRows.meet(rows[BitRows.lowest(w, word)], candidates)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Lists candidates such that an independent set of the others weighs less than {@code wanted}, and counts them.
     *
     * <p>One clique after another takes its least residual weight from each of its members. An independent set meets a
     * clique at most once, so among the vertices whose weight is used up it weighs at most the sum of those amounts.
     */
    private int listBranches(long wanted, long[] candidates, int[] branches) {
        long[] left = candidates.clone();
        long[] fits = new long[left.length];
        for (int w = 0; w < left.length; w++) {
            for (long word = left[w]; word != 0; word &= word - 1) {
                residuals[BitRows.lowest(w, word)] = weights[BitRows.lowest(w, word)];
            }
        }
        int count = 0;
        long sum = 0;
        for (int size = greedyClique(left, fits); size > 0; size = greedyClique(left, fits)) {
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < size; i++) {
                least = Math.min(least, residuals[clique[i]]);
            }
            sum += least;
            for (int i = 0; i < size; i++) {
                residuals[clique[i]] -= least;
                if (residuals[clique[i]] == 0) {
                    BitRows.flip(left, clique[i]);
                    if (sum >= wanted) {
                        branches[count++] = clique[i];
                    }
                }
            }
        }
        return count;
    }

    /** Fills {@link #clique} with the first vertices that fit, and returns their number. */
    private int greedyClique(long[] vertices, long[] fits) {
        System.arraycopy(vertices, 0, fits, 0, fits.length);
        int size = 0;
        for (int w = 0; w < fits.length; w++) {
            while (fits[w] != 0) {
                clique[size] = BitRows.lowest(w, fits[w]);
                long[] row = rows[clique[size++]];
                for (int later = w; later < fits.length; later++) {
                    fits[later] &= row[later];
                }
            }
        }
        return size;
    }
}
