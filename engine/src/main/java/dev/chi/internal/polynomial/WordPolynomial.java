package dev.chi.internal.polynomial;

import java.util.Arrays;

/**
 * The chromatic polynomial of a graph of a few vertices, with no object for each graph. The coefficient of a falling
 * factorial counts the partitions into so many independent sets, and each of those is a class for the first vertex and
 * a partition of the rest. One thread owns it.
 */
public final class WordPolynomial {
    public static final int MAX_ORDER = 13;
    private static final int STRIDE = MAX_ORDER + 1;

    /** For each set of vertices, its partitions by their number of classes. Bell's 13th number fits an int. */
    private final int[] partitions = new int[STRIDE << MAX_ORDER];

    private final long[] counted = new long[1 << (MAX_ORDER - 6)];
    private final long[] powers = new long[STRIDE];
    private long[] rows = {};

    /** The coefficients from degree 0 to the order, which hold until the next call. */
    public long[] powers(long[] graphRows, int order) {
        rows = graphRows;
        Arrays.fill(counted, 0);
        counted[0] = 1;
        partitions[0] = 1;
        int all = (1 << order) - 1;
        count(all);
        for (int root = order; root >= 0; root--) {
            powers[root] = partitions[STRIDE * all + root];
            for (int i = root; i < order; i++) {
                powers[i] -= root * powers[i + 1];
            }
        }
        return powers;
    }

    private void count(int set) {
        if ((counted[set >>> 6] >>> set & 1) == 0) {
            counted[set >>> 6] |= 1L << set;
            Arrays.fill(partitions, STRIDE * set, STRIDE * (set + 1), 0);
            int rest = set & (set - 1);
            growClass(set, rest, rest & ~(int) rows[Integer.numberOfTrailingZeros(set)]);
        }
    }

    private void growClass(int set, int rest, int candidates) {
        count(rest);
        for (int classes = Integer.bitCount(rest); classes >= 0; classes--) {
            partitions[STRIDE * set + classes + 1] += partitions[STRIDE * rest + classes];
        }
        for (int left = candidates; left != 0; left &= left - 1) {
            int v = Integer.numberOfTrailingZeros(left);
            growClass(set, rest ^ 1 << v, left & (left - 1) & ~(int) rows[v]);
        }
    }
}
