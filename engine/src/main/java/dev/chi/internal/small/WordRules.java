package dev.chi.internal.small;

import dev.chi.internal.search.Bits;

/** The rules of {@link SparseRules} on the rows of at most 64 vertices, where they take a third of the time. */
final class WordRules {
    private WordRules() {}

    /** Whether no vertex has two earlier neighbors, as the last vertex of a cycle would. Generators number trees so. */
    static boolean isPlainForest(long[] triangle, int order) {
        long seconds = 0;
        for (int v = 0; v < order; v++) {
            seconds |= triangle[v] & (triangle[v] - 1);
        }
        return seconds == 0;
    }

    /** The chromatic number of a graph with an edge, or 0 if it has an odd cycle and a degree above 3. */
    static int chi(long[] rows, int order) {
        if (!hasOddCycle(rows, Bits.firstBits(order))) {
            return 2;
        }
        int excess = 0;
        for (int v = 0; v < order; v++) {
            excess |= Long.bitCount(rows[v]);
        }
        return excess > 3 ? 0 : hasK4(rows, order) ? 4 : 3;
    }

    /** An odd cycle shows as an edge within a layer of a breadth-first search. */
    private static boolean hasOddCycle(long[] rows, long unseen) {
        for (long layer = 0; unseen != 0; ) {
            layer = layer == 0 ? Long.lowestOneBit(unseen) : layer;
            unseen &= ~layer;
            long around = 0;
            for (long left = layer; left != 0; left &= left - 1) {
                around |= rows[Long.numberOfTrailingZeros(left)];
            }
            if ((around & layer) != 0) {
                return true;
            }
            layer = around & unseen;
        }
        return false;
    }

    /** With degrees of at most 3 a K4 is a component, so a vertex in it shares its other neighbors with its first. */
    private static boolean hasK4(long[] rows, int order) {
        for (int v = 3; v < order; v++) {
            long others = rows[v] & (rows[v] - 1);
            if (rows[Long.numberOfTrailingZeros(rows[v]) & 63] == (others | 1L << v) && isK4(rows, rows[v] | 1L << v)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isK4(long[] rows, long vertices) {
        int ends = 0;
        for (long left = vertices; left != 0; left &= left - 1) {
            ends += Long.bitCount(rows[Long.numberOfTrailingZeros(left)] & vertices);
        }
        return ends == 12;
    }
}
