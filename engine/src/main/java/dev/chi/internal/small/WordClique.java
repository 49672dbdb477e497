package dev.chi.internal.small;

/** Finds cliques to root the tree at, in a graph of at most 64 vertices. One thread owns it. */
public final class WordClique {
    private static final int NODE_BUDGET = 3_000;

    private final long[] rows;
    private long best;
    private int bestSize;
    private int bestDegrees;
    private int nodesLeft;

    public WordClique(long[] rows) {
        this.rows = rows;
    }

    /** Takes the candidate with the most neighbors among the candidates until none is left. */
    public long greedy(long candidates) {
        long members = 0;
        while (candidates != 0) {
            int top = 0;
            for (long left = candidates; left != 0; left &= left - 1) {
                int v = Long.numberOfTrailingZeros(left);
                top = Math.max(top, Long.bitCount(rows[v] & candidates) << 6 | v);
            }
            members |= 1L << top;
            candidates &= rows[top & 63];
        }
        return members;
    }

    /** The largest clique that a short search finds, and of those the one with the most edges to the rest. */
    long improve(long clique, long vertices) {
        bestSize = 0;
        nodesLeft = NODE_BUDGET;
        consider(clique);
        extend(0, vertices);
        return best;
    }

    /** A clique as large as the best needs more candidates than the first color classes can give, so those are skipped. */
    private void extend(long members, long candidates) {
        if (candidates == 0) {
            consider(members);
        }
        long branches = candidates;
        for (int colors = bestSize - Long.bitCount(members) - 1; colors > 0 && branches != 0; colors--) {
            for (long open = branches; open != 0; ) {
                branches &= ~Long.lowestOneBit(open);
                open &= (open - 1) & ~rows[Long.numberOfTrailingZeros(open)];
            }
        }
        for (; branches != 0 && nodesLeft-- > 0; branches &= branches - 1) {
            long vertex = Long.lowestOneBit(branches);
            candidates &= ~vertex;
            extend(members | vertex, candidates & rows[Long.numberOfTrailingZeros(vertex)]);
        }
    }

    private void consider(long clique) {
        int degrees = 0;
        for (long left = clique; left != 0; left &= left - 1) {
            degrees += Long.bitCount(rows[Long.numberOfTrailingZeros(left)]);
        }
        int size = Long.bitCount(clique);
        if (size > bestSize || (size == bestSize && degrees > bestDegrees)) {
            best = clique;
            bestSize = size;
            bestDegrees = degrees;
        }
    }
}
