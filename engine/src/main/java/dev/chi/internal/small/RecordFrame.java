package dev.chi.internal.small;

import dev.chi.internal.search.Bits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Decodes a graph6 or sparse6 record of at most 64 vertices into reused adjacency rows.
 *
 * <p>graph6 lists each vertex's edges to the earlier ones, most significant bit first. Vertex v therefore becomes row
 * and bit {@code order - 1 - v}, which lets a whole run of bits move at once. Anything unusual is left to the full
 * reader, which can say what is wrong.
 */
public final class RecordFrame {
    /** What graph6 adds to each of eight digits. */
    static final long BIAS = 0x3F3F3F3F3F3F3F3FL;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final long[] rows;
    /** The record's bits without gaps, from the top of the first word, and a spare word. */
    private final long[] stream = new long[35];

    private final Mirror mirror = new Mirror();
    private int order;
    private int size;

    /** Decodes into {@code rows}, which has 64 entries. */
    public RecordFrame(long[] rows) {
        this.rows = rows;
    }

    /** Decodes the record at {@code from}, and returns the offset of the next one, or -1 if it is not of this kind. */
    public int decode(byte[] bytes, int from) {
        boolean sparse = isSparse6(bytes, from);
        int at = sparse ? from + 1 : from;
        int n = bytes[at++] - 63;
        if (n >= 63) {
            n = n > 63 || bytes[at] != 63 ? -1 : longOrder(bytes[at + 1] - 63, bytes[at + 2] - 63);
            at += 3;
        }
        return n < 0 ? -1 : sparse ? decodeSparse6(bytes, at, n) : decodeGraph6(bytes, at, n);
    }

    static boolean isSparse6(byte[] bytes, int from) {
        return bytes[from] == ':';
    }

    private int decodeSparse6(byte[] bytes, int from, int n) {
        int next = n < 2 ? -1 : Sparse6Triangle.read(bytes, from, n, rows);
        if (next >= 0) {
            order = n;
            size = 0;
            for (int v = 0; v < n; v++) {
                size += Long.bitCount(rows[v]);
            }
            mirror.complete(rows, n);
        }
        return next;
    }

    private int decodeGraph6(byte[] bytes, int from, int n) {
        int pairs = n * (n - 1) / 2;
        int end = from + (pairs + 5) / 6;
        if (end + 8 > bytes.length || bytes[end] != '\n') {
            return -1;
        }
        if (!readDigits(bytes, from, end) || bitsAt(pairs) >>> 58 != 0) {
            return -1;
        }
        order = n;
        for (int v = 0, at = 0; v < n; at += v++) {
            rows[n - 1 - v] = (bitsAt(at) & ~(-1L >>> v)) >>> (64 - n);
        }
        mirror.complete(rows, n);
        return end + 1;
    }

    private static int longOrder(int high, int low) {
        return high == 0 && low == 63 ? 63 : high == 1 && low == 0 ? 64 : -1;
    }

    /** Fills the stream, and says whether every byte was a digit. One out of range sets a top bit of its own. */
    private boolean readDigits(byte[] bytes, int at, int end) {
        long faults = 0;
        int edges = 0;
        int filled = 0;
        stream[0] = 0;
        for (; at < end; at += 8, filled += 48) {
            long kept = end - at >= 8 ? -1L : ~(-1L >>> (8 * (end - at)));
            long digits = (wordAt(bytes, at) & kept) - (BIAS & kept);
            faults |= digits & ~BIAS;
            edges += Long.bitCount(digits);
            long bits = pack(digits) << 16;
            stream[filled >>> 6] |= bits >>> filled;
            stream[(filled >>> 6) + 1] = bits << 1 << ~filled;
        }
        stream[(filled >>> 6) + 1] = 0;
        size = edges;
        return faults == 0;
    }

    private long bitsAt(int position) {
        return stream[position >>> 6] << position | stream[(position >>> 6) + 1] >>> 1 >>> ~position;
    }

    /** Eight bytes, the first of them the most significant. */
    static long wordAt(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** Joins eight six-bit digits, one in each byte. */
    private static long pack(long digits) {
        digits = (digits & 0x003F003F003F003FL) | (digits >>> 2 & 0x0FC00FC00FC00FC0L);
        digits = (digits & 0x00000FFF00000FFFL) | (digits >>> 4 & 0x00FFF00000FFF000L);
        return (digits & 0xFFFFFFL) | (digits >>> 8 & 0xFFFFFF000000L);
    }

    public int order() {
        return order;
    }

    /** The set of all vertices. */
    long vertices() {
        return Bits.firstBits(order);
    }

    /** The number of edges. */
    public int size() {
        return size;
    }

    /** The record's number for the vertex of a row or bit. */
    public int vertexOf(int bit) {
        return order - 1 - bit;
    }
}
