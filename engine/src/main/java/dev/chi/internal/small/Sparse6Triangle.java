package dev.chi.internal.small;

import java.util.Arrays;

/** Reads the edges of a sparse6 record into the triangle of rows that a {@link RecordFrame} starts from. */
final class Sparse6Triangle {
    private Sparse6Triangle() {}

    /**
     * Reads the digits from {@code at} to the line feed, for 2 to 64 vertices. A repeated edge sets its bit again.
     *
     * @return the offset of the next record, or -1 for a fault or a loop, which the full reader reports
     */
    static int read(byte[] bytes, int at, int order, long[] rows) {
        Arrays.fill(rows, 0, order, 0);
        int last = order - 1;
        int width = 32 - Integer.numberOfLeadingZeros(last);
        int bits = 0;
        int held = 0;
        int v = 0;
        for (int digit; (digit = bytes[at] - 63) >>> 6 == 0; at++) {
            bits = bits << 6 | digit;
            for (held += 6; held > width; ) {
                held -= width + 1;
                int x = bits >>> held & ((1 << width) - 1);
                v += bits >>> (held + width) & 1;
                if (Math.max(x, v) > last) {
                    // Padding does this, but only within the last byte.
                    return bytes[at + 1] == '\n' ? at + 2 : -1;
                } else if (x < v) {
                    rows[last - v] |= 1L << (last - x);
                } else if (x > v) {
                    v = x;
                } else {
                    return -1;
                }
            }
        }
        return bytes[at] == '\n' ? at + 1 : -1;
    }
}
