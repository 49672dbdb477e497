package dev.chi.internal.io.nauty;

/**
 * The one decoder of graph6. It joins a record's digits into a stream of bits, which lists each vertex's edges to the
 * earlier ones, from the top of the first word. One thread owns it, and reuses it.
 */
public final class Graph6Decoder {
    /** The bits without gaps, and then zeros up to the end of a spare word. */
    private long[] stream = new long[36];

    private int size;

    /** The bits of a graph of this order, which is also where the column of a vertex of that number starts. */
    public static int pairs(int order) {
        return (order * (order - 1)) >>> 1;
    }

    /** Reads digits from after the order, and says whether all bytes were digits. One that is not sets a top bit. */
    boolean read(byte[] bytes, int from, int to) {
        if (stream.length < (to - from) / 10 + 3) {
            stream = new long[(to - from) / 10 + 3];
        }
        long[] stream = this.stream;
        long faults = 0;
        int edges = 0;
        int filled = 0;
        stream[0] = 0;
        for (int at = from; at < to; at += 8, filled += 48) {
            long digits = SixBits.digits(bytes, at) & (-1L >>> (8 * Math.max(0, at + 8 - to)));
            faults |= digits;
            edges += Long.bitCount(digits);
            long bits = SixBits.pack(digits);
            stream[filled >>> 6] |= bits >>> filled;
            stream[(filled >>> 6) + 1] = bits << 1 << ~filled;
        }
        stream[(filled >>> 6) + 1] = 0;
        size = edges;
        return (faults & SixBits.NO_DIGIT) == 0;
    }

    /** The number of bits that are set. */
    int size() {
        return size;
    }

    /** The 64 bits from a position on, the first of them the most significant. */
    public long bitsAt(int position) {
        return stream[position >>> 6] << position | stream[(position >>> 6) + 1] >>> 1 >>> ~position;
    }

    /**
     * Lists the edges as {@link Sparse6Decoder} does. There must be room for {@link #size} of them.
     *
     * <p>The column that holds position p is the whole part of (1 + √(1 + 8p)) / 2. A correctly rounded root gives it
     * exactly, and costs less than the mispredicted end of each column.
     *
     * @param first the position in the whole record of the first bit that was read
     */
    void listEdges(long first, long[] edges) {
        for (int w = 0, count = 0; count < size; w++) {
            int listed = count += Long.bitCount(stream[w]);
            for (long bits = stream[w]; bits != 0; bits &= bits - 1) {
                long position = first + (64 * w + 63 - Long.numberOfTrailingZeros(bits));
                long high = (int) (0.5 + Math.sqrt(2.0 * position + 0.25));
                edges[--listed] = high << 32 | (position - ((high * (high - 1)) >>> 1));
            }
        }
    }
}
