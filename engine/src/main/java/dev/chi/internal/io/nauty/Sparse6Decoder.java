package dev.chi.internal.io.nauty;

import java.util.Arrays;

/**
 * The one decoder of sparse6. It turns the pairs of a record into a list of edges, or for a graph of at most 64 vertices
 * straight into rows, which takes half as long as by way of the list. One thread owns it, and reuses it.
 */
final class Sparse6Decoder {
    /** A word holds at most this many pairs. */
    static final int ROOM = 64;

    /** Pairs of this many bits are the digits themselves. */
    private static final int DIGIT = 6;

    private final DigitStream bits = new DigitStream();
    private final PairRuns runs = new PairRuns();
    private byte[] spread = {};
    private byte[] bytes = {};
    private int from;
    private int to;
    private int order;
    private int width;
    private int vertex;
    /** The bits of all the digits, and those of the pairs that have been read. */
    private long length;

    private long position;
    private boolean loops;

    /** The bits that the largest vertex needs. */
    static int width(int order) {
        return order <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(order - 1);
    }

    /** Starts on the bytes after the order, which must all be digits. */
    @SuppressWarnings("ReferenceEquality") // Storing the same buffer again would dirty a card for every graph.
    void start(byte[] record, int firstDigit, int end, int graphOrder) {
        if (bytes != record) {
            bytes = record;
        }
        from = firstDigit;
        to = end;
        order = graphOrder;
        width = width(graphOrder);
        length = 6L * (end - firstDigit);
        position = 0;
        vertex = 0;
        loops = false;
    }

    /** Whether a pair is left to read. */
    boolean hasMore() {
        return position + width < length && (vertex < order || position == 0);
    }

    /** Whether a loop was met, and passed over. */
    boolean loops() {
        return loops;
    }

    /** Padding may step past the last vertex, but only within the last digit. */
    boolean goesPastLastVertex() {
        return vertex >= order && position > 0 && position <= length - 6;
    }

    /** Lists the next {@linkplain NautyRecord#edges edges} while {@link #ROOM} is left, and returns their number. */
    int listEdges(long[] edges) {
        if (position == 0) {
            bits.read(bytes, from, to);
        }
        int count = 0;
        int inWord = 64 / (width + 1);
        while (hasMore() && count <= edges.length - ROOM) {
            count = listPairs(
                    DigitStream.bitsAt(bits.words(), position),
                    (int) Math.min(inWord * (width + 1L), length - position),
                    edges,
                    count);
        }
        return count;
    }

    private int listPairs(long window, int held, long[] edges, int count) {
        int v = vertex;
        int left = held;
        int step = width + 1;
        for (long factor = 1L << step; left >= step; window *= factor) {
            left -= step;
            v -= (int) (window >> 63);
            int x = (int) ((window & Long.MAX_VALUE) >>> -step);
            edges[count] = (long) v << 32 | x;
            int below = x - v;
            v = Math.max(v, x);
            if (v >= order) {
                break;
            } else if (below == 0) {
                loops = true;
            }
            count += below >>> 31;
        }
        vertex = v;
        position += held - left;
        return count;
    }

    /** Writes the {@linkplain NautyRecord#triangle triangle}, and returns its edges, or -1 for a loop or a fault. */
    int triangle(long[] rows) {
        Arrays.fill(rows, 0, order, 0);
        int step = width + 1;
        int count = step == DIGIT ? to - from : (int) length / step;
        if (step != DIGIT) {
            spreadPairs(count, step);
        }
        byte[] pairs = step == DIGIT ? bytes : spread;
        int first = step == DIGIT ? from : 0;
        int taken = PairRuns.suit(order, count) ? runs.take(pairs, first, count, order, rows) : 0;
        if (taken > 0 && taken == count) {
            position = (long) count * step;
            return runs.size();
        }
        int read = addPairs(pairs, first + taken, first + count, taken > 0 ? runs.row() : order - 1, rows) - first;
        position = (long) read * step;
        int size = 0;
        for (int row = 0; row < order; row++) {
            // A pair that only moves on to a vertex has set that vertex's own bit.
            rows[row] &= -2L << row;
            size += Long.bitCount(rows[row]);
        }
        return loops || goesPastLastVertex() ? -1 : size;
    }

    /** Gives each pair a byte, with the bias of a digit, by halving groups of eight three times. */
    private void spreadPairs(int pairs, int step) {
        if (spread.length < pairs + 8) {
            spread = new byte[2 * pairs + 8];
        }
        bits.read(bytes, from, to);
        long four = (1L << (4 * step)) - 1;
        long two = ((1L << (2 * step)) - 1) * 0x0000000100000001L;
        long one = ((1L << step) - 1) * 0x0001000100010001L;
        for (int pair = 0; pair < pairs; pair += 8) {
            long group = DigitStream.bitsAt(bits.words(), (long) pair * step) >>> (64 - 8 * step);
            group = group >>> (4 * step) | (group & four) << 32;
            group = (group >>> (2 * step) & two) | (group & two) << 16;
            SixBits.putDigits(spread, pair, (group >>> step & one) | (group & one) << 8);
        }
    }

    /** Returns the index after the last pair that was read. Rows count down from the last, as their bits do. */
    private int addPairs(byte[] pairs, int at, int end, int row, long[] rows) {
        int last = order - 1;
        int mask = (1 << width) - 1;
        for (; at < end; at++) {
            int pair = (pairs[at] - SixBits.BIAS) & 0xFF;
            int stepped = row + ((mask - pair) >> 31);
            int bit = last - (pair & mask);
            row = Math.min(stepped, bit);
            if (row < 0) {
                vertex = order;
                return at + 1;
            } else if (bit == stepped) {
                loops = true;
            }
            rows[row] |= 1L << bit;
        }
        return end;
    }
}
