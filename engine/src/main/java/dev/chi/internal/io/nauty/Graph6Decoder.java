package dev.chi.internal.io.nauty;

import java.util.Arrays;

/** The one decoder of graph6, whose bits are a column for each vertex: its edges to the earlier ones. */
public final class Graph6Decoder {
    private Graph6Decoder() {}

    /** The bits of a graph of this order, which is also where the column of a vertex of that number starts. */
    public static int pairs(int order) {
        return (order * (order - 1)) >>> 1;
    }

    /** Writes the {@linkplain NautyRecord#triangle triangle} of the bits from word {@code at} on. A word follows them. */
    public static void triangle(long[] bits, int at, int order, long[] rows) {
        long position = 64L * at;
        for (int v = 0; v < order; position += v++) {
            rows[order - 1 - v] = (DigitStream.bitsAt(bits, position) & ~(-1L >>> v)) >>> (64 - order);
        }
    }

    /** The inverse of {@link #triangle}. Returns the last word written, which may lie after the bits. */
    static int join(long[] rows, int order, long[] bits, int at) {
        long word = 0;
        for (int v = 1, filled = 0; v < order; v++) {
            long column = rows[order - 1 - v] << (64 - order);
            word |= column >>> filled;
            filled += v;
            if (filled >= 64) {
                bits[at++] = word;
                filled -= 64;
                word = column << (v - filled);
            }
        }
        bits[at] = word;
        return at;
    }

    /**
     * Reads the bits of up to {@code most} lines from {@code from} on, as long as each is a sound record of the same
     * order as the one before {@code from}, which has {@code length} bytes, an order of one digit, and an edge's room.
     * It takes a word of every record at a time, since one record is too short for a loop.
     *
     * @param bits gets {@code stride} words for each record, from {@code at} on
     * @return the number of records read
     */
    public static int readRun(byte[] bytes, int from, int length, int most, long[] bits, int at, int stride) {
        byte first = bytes[from - length];
        int padding = (1 << (6 * (length - 2) - pairs(first - SixBits.BIAS))) - 1;
        int count = 0;
        for (int line = from; count < most && line + length + 8 <= bytes.length; line += length, count++) {
            int faults = (bytes[line] ^ first) | (bytes[line + length - 1] ^ '\n');
            if ((faults | ((bytes[line + length - 2] - SixBits.BIAS) & padding)) != 0) {
                break;
            }
        }
        Arrays.fill(bits, at, at + count * stride, 0);
        for (int digit = 0; digit < length - 2; digit += 8) {
            long kept = -1L >>> (8 * Math.max(0, digit + 10 - length));
            int word = at + 6 * digit / 64;
            count = readColumn(bytes, from + 1 + digit, length, count, kept, bits, word, stride, 6 * digit % 64);
        }
        return count;
    }

    private static int readColumn(
            byte[] bytes, int from, int length, int count, long kept, long[] bits, int at, int stride, int filled) {
        for (int i = 0; i < count; i++, from += length, at += stride) {
            long digits = SixBits.digits(bytes, from) & kept;
            if ((digits & SixBits.NO_DIGIT) != 0) {
                return i;
            }
            long packed = SixBits.pack(digits);
            bits[at] |= packed >>> filled;
            if (filled > 16) {
                bits[at + 1] |= packed << -filled;
            }
        }
        return count;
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
            count += Long.bitCount(bits.words()[w]);
            int listed = count;
            for (long left = bits.words()[w]; left != 0; left &= left - 1) {
                long position = first + (64 * w + 63 - Long.numberOfTrailingZeros(left));
                long high = (int) (0.5 + Math.sqrt(2.0 * position + 0.25));
                edges[--listed] = high << 32 | (position - ((high * (high - 1)) >>> 1));
            }
        }
    }
}
