package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;

/** Chooses the vertex that a {@link WideKernel} branches on. It reads that kernel's sets, on that kernel's thread. */
final class WideChoice {
    /** With more vertices than this at the fewest options, those with the next fewest are not rated. */
    private static final int FEW_CANDIDATES = 8;

    private static final int MAX_RATED = 256;

    private final Width width;
    private final long[] rows;
    private final long[] outside;
    private final long[] free;
    private final OptionCounts counts;

    private final long[] fewest;
    private final long[] next;
    private final long[] candidates;
    private final long[] open;
    /** All zero between calls. */
    private final float[] costs;

    /** About how many words it has read. The kernel takes them. */
    long steps;

    WideChoice(BitGraph graph, Width width, long[] outside, long[] free, OptionCounts counts) {
        this.width = width;
        this.rows = graph.rows();
        this.outside = outside;
        this.free = free;
        this.counts = counts;
        fewest = new long[graph.words()];
        next = new long[graph.words()];
        candidates = new long[graph.words()];
        open = new long[graph.words()];
        costs = new float[graph.order()];
    }

    /** The candidate with the lowest {@link BranchCost}, with {@code choices} members to choose from. */
    int cheapestVertex(int choices) {
        findCandidates();
        steps += (2L * choices + 8) * width.words();
        for (int member = 0; member < choices; member++) {
            addCosts(member);
        }
        long best = Long.MAX_VALUE;
        for (int w = 0; w < width.words(); w++) {
            for (long left = candidates[w]; left != 0; left &= left - 1) {
                int v = (w << 6) + Long.numberOfTrailingZeros(left);
                long gain = ((long) Float.floatToRawIntBits(costs[v]) << 32 | v) - best;
                best += gain & (gain >> 63);
                costs[v] = 0;
            }
        }
        return (int) best;
    }

    private void findCandidates() {
        counts.least(outside, fewest);
        int few = 0;
        for (int w = 0; w < width.words(); w++) {
            next[w] = outside[w] & ~fewest[w];
            few += Long.bitCount(fewest[w]);
        }
        counts.least(next, next);
        long alsoNext = few > FEW_CANDIDATES ? 0 : -1L;
        int taken = 0;
        for (int w = 0; w < width.words(); w++) {
            candidates[w] = taken < MAX_RATED ? fewest[w] | (next[w] & alsoNext) : fewest[w] & alsoNext;
            taken += Long.bitCount(candidates[w]);
        }
    }

    /** Charges each candidate that has this option for the child in which it takes it. */
    private void addCosts(int member) {
        for (int w = 0; w < width.words(); w++) {
            open[w] = free[member * width.words() + w] & outside[w];
        }
        for (int w = 0; w < width.words(); w++) {
            for (long left = open[w] & candidates[w]; left != 0; left &= left - 1) {
                int v = (w << 6) + Long.numberOfTrailingZeros(left);
                costs[v] += BranchCost.of(loss(v));
            }
        }
    }

    private int loss(int vertex) {
        steps += 2 * width.words() + 4;
        int loss = 0;
        for (int w = 0; w < width.words(); w++) {
            loss += BranchCost.loss(rows[vertex * width.words() + w] & open[w], fewest[w], next[w]);
        }
        return loss;
    }
}
