package dev.chi.internal.cover;

import java.util.Arrays;

/**
 * The Lagrangian bound on how many sets a cover needs, in exact integers.
 *
 * <p>Give each uncovered vertex a price of at least 0, and let a set's <em>slack</em> be {@link #UNIT} less the prices
 * of its vertices. Adding over the sets of any cover, its size in units is at least all the prices plus the slack of
 * its sets. That is at least the prices plus all negative slack, which is the bound, and a cover that uses a set with
 * positive slack needs that much more. This holds for any prices, so the subgradient steps need not be exact.
 */
final class CoverPrices {
    static final int UNIT = 1 << 12;
    private static final float MOMENTUM = 0.6f;
    private static final float SLOWDOWN = 0.7f;

    final int[] prices;
    int[] slack = new int[0];

    /** The members of sets, and the open vertices, that the last {@link #improve} went over. */
    long work;

    private final int[] trial;
    private final int[] covers;
    private final float[] direction;

    CoverPrices(int order) {
        prices = new int[order];
        trial = new int[order];
        covers = new int[order];
        direction = new float[order];
    }

    /**
     * Moves the prices of the {@code open} vertices for some steps, or until the bound passes {@code goal}.
     *
     * @return the bound of the prices and slacks that are left in this object
     */
    int improve(CoverSets sets, int[] open, int goal, int steps) {
        if (slack.length < sets.count) {
            slack = new int[sets.count];
        }
        work = 0;
        System.arraycopy(prices, 0, trial, 0, prices.length);
        Arrays.fill(direction, 0);
        int best = Integer.MIN_VALUE;
        float pace = 1;
        for (int step = 0, stalled = 0; step < steps; step++) {
            int bound = evaluate(sets, open, trial);
            if (bound > best) {
                best = bound;
                stalled = 0;
                System.arraycopy(trial, 0, prices, 0, prices.length);
                if (best > goal) {
                    return best;
                }
            } else if (++stalled % 3 == 0) {
                pace *= SLOWDOWN;
            }
            move(open, pace * (Math.min(goal, best + UNIT) + UNIT / 8 - bound));
        }
        return evaluate(sets, open, prices);
    }

    private int evaluate(CoverSets sets, int[] open, int[] at) {
        long bound = 0;
        for (int v : open) {
            bound += at[v];
            covers[v] = 0;
        }
        int[] starts = sets.starts;
        int[] vertices = sets.vertices;
        work += starts[sets.count] + open.length;
        for (int set = 0; set < sets.count; set++) {
            int left = UNIT;
            int i = starts[set];
            int end = starts[set + 1];
            do {
                left -= at[vertices[i]];
            } while (++i != end);
            slack[set] = left;
            if (left < 0) {
                bound += left;
                for (i = starts[set]; i != end; i++) {
                    covers[vertices[i]]++;
                }
            }
        }
        // A cover has at least no sets, so a bound may be raised to 0.
        return (int) Math.max(0, bound);
    }

    /** Raises the price of a vertex that no underpriced set covers, and lowers that of one that several do. */
    private void move(int[] open, float gain) {
        float norm = 0.01f;
        for (int v : open) {
            float toward = MOMENTUM * direction[v] + (1 - MOMENTUM) * (1 - covers[v]);
            direction[v] = trial[v] == 0 && toward < 0 ? 0 : toward;
            norm += direction[v] * direction[v];
        }
        float scale = gain * (1 - MOMENTUM) / norm;
        for (int v : open) {
            trial[v] = Math.max(0, Math.min(UNIT, trial[v] + (int) (scale * direction[v])));
        }
    }
}
