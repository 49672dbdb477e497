package dev.chi.internal.io.nauty;

import java.util.Arrays;

/**
 * One graph6 or sparse6 line after another, decoded into the same buffers, in the form that is asked for. Anything
 * large or unusual is left to the full reader, which can say what is wrong. One thread owns it.
 */
public final class NautyRecord {
    /** The largest order whose field starts with a single {@code ~} and a zero. */
    public static final int MAX_ORDER = 4095;

    /** The most edges that can be listed. */
    public static final int MAX_EDGES = 8192;

    /** A longer sparse6 record has too many edges for any frame. */
    private static final int MAX_SPARSE_DIGITS = 1 << 15;

    private final long[] edges = new long[MAX_EDGES + Sparse6Decoder.ROOM];
    private final DigitStream bits = new DigitStream();
    private final Sparse6Decoder sparse6 = new Sparse6Decoder();
    /** For each vertex, the last higher one that it was seen joined to. */
    private final int[] joinedTo = new int[MAX_ORDER];

    private boolean sparse;
    private int order;
    private int entries;
    private boolean mayRepeat;

    /** An edge as a list holds it. */
    static long edge(int low, int high) {
        return (long) high << 32 | low;
    }

    /** The lower end of an edge in a list. */
    public static int low(long edge) {
        return (int) edge;
    }

    public static int high(long edge) {
        return (int) (edge >>> 32);
    }

    /**
     * Opens the line at {@code from}, for one call of {@link #triangle} or {@link #listEdges}.
     *
     * @return the offset of the next line, or -1 if this one is not of this kind
     */
    public int open(byte[] bytes, int from) {
        sparse = bytes[from] == ':';
        int at = sparse ? from + 1 : from;
        int n = bytes[at++] - SixBits.BIAS;
        if (n >= 63) {
            n = n == 63 ? longOrder(bytes, at) : -1;
            at += 3;
        }
        order = n;
        mayRepeat = sparse;
        return n < 0 ? -1 : sparse ? openSparse6(bytes, at) : openGraph6(bytes, at);
    }

    private static int longOrder(byte[] bytes, int at) {
        long digits = SixBits.digits(bytes, at);
        int order = (int) (SixBits.pack(digits) >>> 46);
        return (digits & 0xC0C0FF) == 0 && order >= 63 ? order : -1;
    }

    private int openSparse6(byte[] bytes, int from) {
        int end = SixBits.endOfDigits(bytes, from);
        sparse6.start(bytes, from, end, order);
        return end < bytes.length && bytes[end] == '\n' && end - from <= MAX_SPARSE_DIGITS ? end + 1 : -1;
    }

    private int openGraph6(byte[] bytes, int from) {
        int pairs = Graph6Decoder.pairs(order);
        int digits = (pairs + 5) / 6;
        int end = from + digits;
        if (end >= bytes.length || bytes[end] != '\n' || !bits.read(bytes, from, end)) {
            return -1;
        }
        entries = bits.ones();
        int padding = (1 << (6 * digits - pairs)) - 1;
        return ((bytes[end - 1] - SixBits.BIAS) & padding) == 0 ? end + 1 : -1;
    }

    public int order() {
        return order;
    }

    public boolean isSparse6() {
        return sparse;
    }

    /**
     * Writes the bits that graph6 has for the graph, and then zeros, to {@code words} words. It may write one more.
     *
     * @param rows the {@link #triangle}, if the record is sparse6
     */
    public void copyBits(long[] rows, long[] to, int at, int words) {
        int used = (Graph6Decoder.pairs(order) + 63) >>> 6;
        if (sparse) {
            Graph6Decoder.join(rows, order, to, at);
        } else {
            System.arraycopy(bits.words(), 0, to, at, used);
        }
        for (; used < words; used++) {
            to[at + used] = 0;
        }
    }

    /**
     * Writes each vertex's edges to the earlier ones, for at most 64 vertices, and says whether the record was sound.
     * graph6 has the first of those in the most significant bit. Vertex v therefore becomes row and bit {@code order -
     * 1 - v}, which lets a whole run of bits move at once.
     */
    public boolean triangle(long[] rows) {
        if (!sparse) {
            Graph6Decoder.triangle(bits.words(), 0, order, rows);
            return true;
        }
        entries = sparse6.triangle(rows);
        mayRepeat = false;
        return entries >= 0;
    }

    /** Lists the {@link #edges}, and says whether the record was sound and had at most {@link #MAX_EDGES}. */
    public boolean listEdges() {
        if (sparse) {
            entries = sparse6.listEdges(edges);
            return entries <= MAX_EDGES && !sparse6.loops() && !sparse6.goesPastLastVertex();
        } else if (entries <= MAX_EDGES) {
            Graph6Decoder.listEdges(bits, 0, edges);
        }
        return entries <= MAX_EDGES;
    }

    /** The {@link #entries} that were listed, sorted by their {@link #high} end. Read only. */
    public long[] edges() {
        return edges;
    }

    /** The length of the list, in which sparse6 may have an edge twice until {@link #size} is asked for. */
    public int entries() {
        return entries;
    }

    /** The number of different edges in the triangle or the list. */
    public int size() {
        if (mayRepeat) {
            dropRepeats();
        }
        return entries;
    }

    private void dropRepeats() {
        Arrays.fill(joinedTo, 0, order, 0);
        int kept = 0;
        for (int i = 0; i < entries; i++) {
            long edge = edges[i];
            if (joinedTo[low(edge)] != high(edge)) {
                joinedTo[low(edge)] = high(edge);
                edges[kept++] = edge;
            }
        }
        entries = kept;
        mayRepeat = false;
    }
}
