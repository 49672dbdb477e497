package dev.chi.internal.small;

import dev.chi.internal.search.Bits;
import dev.chi.internal.sliced.SlicedDsatur;

/**
 * What {@link SlicedDsatur} does for each graph of a group, for one graph in a frame, with the same coloring and the
 * same bounds. So a witness does not depend on whether its graph was in a group. One thread owns it.
 */
final class WordDsatur {
    static final String NAME = "dsatur";

    private final long[] rows;
    private final long[] classes;
    /** For each color, the vertices that have a neighbor of that color. */
    private final long[] barred = new long[SlicedDsatur.MAX_ORDER + 1];

    private long clique;
    private int proven;

    /** Reads {@code rows}, and writes a set of vertices for each color to {@code classes}. */
    WordDsatur(long[] rows, long[] classes) {
        this.rows = rows;
        this.classes = classes;
    }

    /** Returns the colors used, for at most {@link SlicedDsatur#MAX_ORDER} vertices. Both counts are bit-sliced. */
    int color(int order) {
        long d0 = 0, d1 = 0, d2 = 0, d3 = 0, d4 = 0;
        for (int v = 0; v < order; v++) {
            long carry = rows[v];
            carry &= ~(d0 ^= carry);
            carry &= ~(d1 ^= carry);
            carry &= ~(d2 ^= carry);
            d4 ^= carry & ~(d3 ^= carry);
        }
        long s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0;
        int colors = 0;
        boolean forced = true;
        clique = 0;
        proven = 0;
        for (long left = Bits.firstBits(order), done = 0; left != 0; ) {
            long top = sift(sift(sift(sift(sift(left, s4), s3), s2), s1), s0);
            int v = 63 - Long.numberOfLeadingZeros(sift(sift(sift(sift(sift(top, d4), d3), d2), d1), d0));
            long options = 0;
            for (int color = 0; color < colors; color++) {
                options |= (~barred[color] >>> v & 1) << color;
            }
            if (options == 0) {
                proven += forced ? 1 : 0;
                forced &= clique == done;
                clique |= forced ? 1L << v : 0;
                options = 1L << colors;
                barred[colors] = 0;
                classes[colors++] = 0;
            }
            forced &= (options & (options - 1)) == 0;
            int color = Long.numberOfTrailingZeros(options);
            long carry = rows[v] & ~barred[color];
            barred[color] |= carry;
            classes[color] |= 1L << v;
            left ^= 1L << v;
            done ^= 1L << v;
            carry &= ~(s0 ^= carry);
            carry &= ~(s1 ^= carry);
            carry &= ~(s2 ^= carry);
            s4 ^= carry & ~(s3 ^= carry);
        }
        return colors;
    }

    /** The candidates that have the bit, or all if none has. They are fewer than 64, so only an empty set less 1 is negative. */
    private static long sift(long candidates, long bit) {
        return candidates & (bit | ((candidates & bit) - 1) >> 63);
    }

    /** The vertices of the first steps. */
    long clique() {
        return clique;
    }

    /** The lower bound, which is the size of the clique or one more. */
    int proven() {
        return proven;
    }
}
