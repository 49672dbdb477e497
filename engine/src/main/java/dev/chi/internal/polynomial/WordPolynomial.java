package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The chromatic polynomial of a graph of a few vertices, with no object for each graph. The coefficient of a falling
 * factorial counts the partitions into so many independent sets, and each of those is a class for the first vertex and
 * a partition of the rest. One thread owns it.
 */
public final class WordPolynomial {
    public static final int MAX_ORDER = 13;
    /** Roughly the memory of one of these. */
    public static final long BYTES = 1 << 19;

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

    /** Both forms of the polynomial of a graph of at most {@link #MAX_ORDER} vertices. */
    public Zykov.Expansion expand(Graph graph) {
        int order = graph.order();
        long[] graphRows = new long[order];
        for (int v = 0; v < order; v++) {
            for (int rank = 0; rank < graph.degree(v); rank++) {
                graphRows[v] |= 1L << graph.neighbor(v, rank);
            }
        }
        powers(graphRows, order);
        BigInteger[] inPowers = new BigInteger[order + 1];
        BigInteger[] inFactorials = new BigInteger[order + 1];
        for (int degree = 0; degree <= order; degree++) {
            inPowers[degree] = BigInteger.valueOf(powers[degree]);
            inFactorials[degree] = BigInteger.valueOf(partitions[STRIDE * ((1 << order) - 1) + degree]);
        }
        return new Zykov.Expansion(List.of(inPowers), List.of(inFactorials));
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
