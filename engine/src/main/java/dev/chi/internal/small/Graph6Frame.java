package dev.chi.internal.small;

import dev.chi.internal.search.Bits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Decodes a graph6 record of at most 64 vertices into reused adjacency rows.
 *
 * <p>graph6 lists each vertex's edges to the earlier ones, most significant bit first. Vertex v therefore becomes row
 * and bit {@code order - 1 - v}, which lets a whole run of bits move at once. Anything unusual is left to the full
 * reader, which can say what is wrong.
 */
public final class Graph6Frame {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final long BIAS = 0x3F3F3F3F3F3F3F3FL;

    private final long[] rows;
    private final long[] mirror = new long[64];
    private int order;

    /** Decodes into {@code rows}, which has 64 entries. */
    public Graph6Frame(long[] rows) {
        this.rows = rows;
    }

    /** Decodes the record at {@code from}, and returns the offset of the next one, or -1 if it is not of this kind. */
    public int decode(byte[] bytes, int from) {
        int n = bytes[from++] - 63;
        if (n == 63) {
            n = bytes[from] != 63 ? -1 : longOrder(bytes[from + 1] - 63, bytes[from + 2] - 63);
            from += 3;
        }
        int end = from + (n * (n - 1) / 2 + 5) / 6;
        if (n < 0 || n > 64 || end + 8 > bytes.length || bytes[end] != '\n' || !readColumns(bytes, from, end, n)) {
            return -1;
        }
        order = n;
        addMirrorImage();
        return end + 1;
    }

    private static int longOrder(int high, int low) {
        return high == 0 && low == 63 ? 63 : high == 1 && low == 0 ? 64 : -1;
    }

    private boolean readColumns(byte[] bytes, int at, int end, int n) {
        long faults = 0;
        long buffer = 0;
        int buffered = 0;
        for (int v = 0; v < n; v++) {
            long column = 0;
            for (int have = 0; have < v; ) {
                if (buffered == 0) {
                    long kept = end - at >= 8 ? -1L : ~(-1L >>> (8 * (end - at)));
                    long digits = ((long) WORDS.get(bytes, at) & kept) - (BIAS & kept);
                    faults |= digits & ~BIAS;
                    buffer = pack(digits) << 16;
                    buffered = 48;
                    at += 8;
                }
                int taken = Math.min(buffered, v - have);
                column |= (buffer & ~(-1L >>> taken)) >>> have;
                buffer <<= taken;
                buffered -= taken;
                have += taken;
            }
            rows[n - 1 - v] = column >>> (64 - n);
        }
        return (faults | buffer) == 0;
    }

    /** Joins eight six-bit digits, one in each byte. */
    private static long pack(long digits) {
        digits = (digits & 0x003F003F003F003FL) | (digits >>> 2 & 0x0FC00FC00FC00FC0L);
        digits = (digits & 0x00000FFF00000FFFL) | (digits >>> 4 & 0x00FFF00000FFF000L);
        return (digits & 0xFFFFFFL) | (digits >>> 8 & 0xFFFFFF000000L);
    }

    /** Completes the triangle with its transpose, which is made by swapping ever smaller blocks. */
    private void addMirrorImage() {
        int size = order <= 16 ? 16 : order <= 32 ? 32 : 64;
        for (int v = 0; v < size; v++) {
            mirror[v] = v < order ? rows[v] : 0;
        }
        long mask = Bits.firstBits(size / 2);
        for (int half = size / 2; half != 0; half >>= 1, mask ^= mask << half) {
            for (int v = 0; v < size; v = (v + half + 1) & ~half) {
                long swapped = (mirror[v] >>> half ^ mirror[v + half]) & mask;
                mirror[v] ^= swapped << half;
                mirror[v + half] ^= swapped;
            }
        }
        for (int v = 0; v < order; v++) {
            rows[v] |= mirror[v];
        }
    }

    public int order() {
        return order;
    }

    /** The number of edges. */
    public int size() {
        return Bits.count(rows, 0, order) / 2;
    }

    /** The record's number for the vertex of a row or bit. */
    public int vertexOf(int bit) {
        return order - 1 - bit;
    }
}
