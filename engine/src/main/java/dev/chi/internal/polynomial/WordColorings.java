package dev.chi.internal.polynomial;

import dev.chi.internal.search.Bits;

/**
 * Counts the partitions of a graph of at most 64 vertices into χ independent sets. A vertex with the fewest options joins
 * each class that it can, or opens the next, so every partition is met once. One thread owns it.
 */
public final class WordColorings {
    /** Some milliseconds. */
    private static final int MAX_NODES = 200_000;
    /** A count below this can be multiplied by any number of options. */
    private static final long MAX_COUNT = 1L << 56;

    /** For each class, the vertices that have a neighbor in it. */
    private final long[] barred = new long[64];

    private long[] rows = {};
    private int colors;
    private int nodesLeft;

    /** The count, or any number from {@code enough} up to it; or -1 if that takes long. */
    public long count(long[] graphRows, int order, int chi, long enough) {
        rows = graphRows;
        colors = chi;
        nodesLeft = MAX_NODES;
        long count = count(Bits.firstBits(order), 0, Math.min(enough, MAX_COUNT));
        return count >= enough || (nodesLeft >= 0 && count < MAX_COUNT) ? count : -1;
    }

    private long count(long left, int used, long enough) {
        if (left == 0 || --nodesLeft < 0) {
            return left == 0 ? 1 : 0;
        }
        long one = 0, two = 0, three = 0;
        for (int color = 0; color < used; color++) {
            long free = ~barred[color];
            three |= two & free;
            two |= one & free;
            one |= free;
        }
        long tightest =
                left & ~((left & ~one) != 0 ? one : (left & ~two) != 0 ? two : (left & ~three) != 0 ? three : 0);
        boolean forced = used == colors && (tightest & two) == 0;
        int v = forced ? Long.numberOfTrailingZeros(tightest) : busiest(tightest, left);
        return place(v, left ^ 1L << v, used, enough);
    }

    private int busiest(long candidates, long among) {
        int top = 0;
        for (long left = candidates; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            top = Math.max(top, Long.bitCount(rows[v] & among) << 6 | v);
        }
        return top & 63;
    }

    /** Once all classes are open, the choice of a vertex with no neighbor left changes nothing, and is only a factor. */
    private long place(int v, long left, int used, long enough) {
        long options = used < colors ? 1L << used : 0;
        for (int color = 0; color < used; color++) {
            options |= (~barred[color] >>> v & 1) << color;
        }
        int factor = Long.bitCount(options);
        if (used == colors && factor > 1 && (rows[v] & left) == 0) {
            return Math.min(MAX_COUNT, factor * count(left, used, (enough + factor - 1) / factor));
        }
        long count = 0;
        for (; options != 0 && count < enough; options &= options - 1) {
            int color = Long.numberOfTrailingZeros(options);
            long before = barred[color];
            barred[color] = color == used ? rows[v] : before | rows[v];
            count += count(left, Math.max(used, color + 1), enough - count);
            barred[color] = before;
        }
        return Math.min(MAX_COUNT, count);
    }
}
