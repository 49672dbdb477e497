package dev.chi.internal.io.nauty;

/** The one decoder of graph6, whose bits are a column for each vertex: its edges to the earlier ones. */
public final class Graph6Decoder {
    private Graph6Decoder() {}

    /** The bits of a graph of this order, which is also where the column of a vertex of that number starts. */
    public static int pairs(int order) {
        return (order * (order - 1)) >>> 1;
    }

    /** Writes the {@linkplain NautyRecord#triangle triangle} of a graph of at most 64 vertices. */
    static void triangle(DigitStream bits, int order, long[] rows) {
        for (int v = 0, at = 0; v < order; at += v++) {
            rows[order - 1 - v] = (bits.bitsAt(at) & ~(-1L >>> v)) >>> (64 - order);
        }
    }

    /**
     * Lists an {@linkplain NautyRecord#edges edge} for each bit that is set.
     *
     * <p>The column that holds position p is the whole part of (1 + √(1 + 8p)) / 2. A correctly rounded root gives it
     * exactly, and costs less than the mispredicted end of each column.
     *
     * @param first the position in the whole record of the first of the bits
     */
    static void listEdges(DigitStream bits, long first, long[] edges) {
        for (int w = 0, count = 0; count < bits.ones(); w++) {
            count += Long.bitCount(bits.word(w));
            int listed = count;
            for (long left = bits.word(w); left != 0; left &= left - 1) {
                long position = first + (64 * w + 63 - Long.numberOfTrailingZeros(left));
                long high = (int) (0.5 + Math.sqrt(2.0 * position + 0.25));
                edges[--listed] = high << 32 | (position - ((high * (high - 1)) >>> 1));
            }
        }
    }
}
