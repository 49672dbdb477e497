package dev.chi.internal.small;

import dev.chi.internal.search.Bits;

/** The clique number of a graph of at most 64 vertices, by branch and bound. One thread owns it. */
public final class WordOmega {
    /** Some milliseconds. */
    private static final int MAX_NODES = 100_000;
    /** Among fewer candidates, coloring them costs more than it saves. */
    private static final int MIN_COLORED = 21;

    private static final int MAX_SWEPT_ORDER = 24;
    private static final int MAX_QUEUED = 1024;
    /** A queued node has its candidates in its low half, and the size of its clique in these units. */
    private static final long MEMBER = 1L << 32;

    private final long[] queue = new long[MAX_QUEUED + 2];
    private final long[] rows;
    private int best;
    private int enough;
    private int nodesLeft;

    public WordOmega(long[] rows) {
        this.rows = rows;
    }

    /** The clique number, but no less than {@code floor} and no more than {@code ceiling}; or -1 if it is hard. */
    public int between(int order, int floor, int ceiling) {
        best = floor;
        enough = ceiling;
        nodesLeft = MAX_NODES;
        if (floor < ceiling && !(floor > 0 && order <= MAX_SWEPT_ORDER && sweep(order))) {
            extend(0, Bits.firstBits(order));
        }
        return best >= ceiling ? ceiling : nodesLeft < 0 ? -1 : best;
    }

    /**
     * The search of {@link #enumerate} from a queue, with no branch to mispredict: each child is written, and kept only if
     * it could beat the best. It needs a good first clique, and says whether the queue had room.
     */
    private boolean sweep(int order) {
        long[] nodes = queue;
        int largest = best;
        int tail = 0;
        for (int v = 0; v < order; v++) {
            long later = rows[v] & -1L << v;
            nodes[tail] = MEMBER | later;
            tail += (largest - 1 - Long.bitCount(later)) >>> 31;
        }
        int head = 0;
        for (; head < tail && tail < MAX_QUEUED; head++) {
            long node = nodes[head];
            long rest = node & (node - 1);
            int size = (int) (node >>> 32);
            long inside = rest & rows[Long.numberOfTrailingZeros(node) & 63];
            largest = Math.max(largest, size + 1);
            nodes[tail] = rest;
            tail += (largest - size - Integer.bitCount((int) rest)) >>> 31;
            nodes[tail] = (size + 1) * MEMBER | inside;
            tail += (largest - size - 1 - Long.bitCount(inside)) >>> 31;
        }
        best = largest;
        return head == tail;
    }

    /** A clique has at most one vertex of each color, so a larger one has a vertex outside the first color classes. */
    private void extend(int size, long candidates) {
        if (Long.bitCount(candidates) < MIN_COLORED) {
            enumerate(size, candidates);
            return;
        }
        long branches = candidates;
        for (int colors = best - size; colors > 0 && branches != 0; colors--) {
            for (long open = branches; open != 0; ) {
                branches &= ~Long.lowestOneBit(open);
                open &= (open - 1) & ~rows[Long.numberOfTrailingZeros(open)];
            }
        }
        for (; branches != 0 && best < enough && --nodesLeft >= 0; branches &= branches - 1) {
            candidates &= ~Long.lowestOneBit(branches);
            extend(size + 1, candidates & rows[Long.numberOfTrailingZeros(branches)]);
        }
    }

    private void enumerate(int size, long candidates) {
        best = Math.max(best, size);
        while (size + Long.bitCount(candidates) > best && best < enough && --nodesLeft >= 0) {
            long inside = candidates & rows[Long.numberOfTrailingZeros(candidates)];
            candidates &= candidates - 1;
            if (size + Long.bitCount(inside) >= best) {
                enumerate(size + 1, inside);
            }
        }
    }
}
