package dev.chi.internal.io.nauty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One graph6 or sparse6 record after another, decoded into the same buffers. Anything large or unusual is left to the
 * full reader, which can say what is wrong. One thread owns it.
 */
public final class NautyRecord {
    /** The largest order whose field starts with a single {@code ~} and a zero. */
    public static final int MAX_ORDER = 4095;

    /** The most edges that can be listed. */
    public static final int MAX_EDGES = 8192;

    private final long[] edges = new long[MAX_EDGES + Sparse6Decoder.ROOM];
    private final Graph6Decoder graph6 = new Graph6Decoder();
    private final Sparse6Decoder sparse6 = new Sparse6Decoder(edges);
    /** For each vertex, the last higher one that it was seen joined to. */
    private final int[] joinedTo = new int[MAX_ORDER];

    private boolean sparse;
    private int order;
    private int entries;
    private boolean listed;
    private boolean mayRepeat;

    /** The lower end of an edge in a list. */
    public static int low(long edge) {
        return (int) edge;
    }

    public static int high(long edge) {
        return (int) (edge >>> 32);
    }

    /** Decodes the line at {@code from}, and returns the offset of the next one, or -1 if it is not of this kind. */
    public int decode(byte[] bytes, int from) {
        sparse = bytes[from] == ':';
        int at = sparse ? from + 1 : from;
        int n = bytes[at++] - SixBits.BIAS;
        if (n >= 63) {
            n = n == 63 ? longOrder(bytes, at) : -1;
            at += 3;
        }
        order = n;
        listed = sparse;
        mayRepeat = sparse;
        return n < 0 ? -1 : sparse ? decodeSparse6(bytes, at) : decodeGraph6(bytes, at);
    }

    private static int longOrder(byte[] bytes, int at) {
        long digits = SixBits.digits(bytes, at);
        int order = (int) (SixBits.pack(digits) >>> 46);
        return (digits & 0xC0C0FF) == 0 && order >= 63 ? order : -1;
    }

    private int decodeSparse6(byte[] bytes, int from) {
        sparse6.start(order);
        int end = sparse6.read(bytes, from, bytes.length - 1);
        entries = sparse6.count();
        return bytes[end] == '\n' && !sparse6.loops() && entries <= MAX_EDGES ? end + 1 : -1;
    }

    private int decodeGraph6(byte[] bytes, int from) {
        int pairs = Graph6Decoder.pairs(order);
        int end = from + (pairs + 5) / 6;
        if (end >= bytes.length || bytes[end] != '\n' || !graph6.read(bytes, from, end) || graph6.bitsAt(pairs) != 0) {
            return -1;
        }
        entries = graph6.size();
        return end + 1;
    }

    public int order() {
        return order;
    }

    /** The number of edges, with a repeated one counted each time, unless {@link #size} has dropped the repeats. */
    public int entries() {
        return entries;
    }

    /** The number of different edges. */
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

    /** The record's bits, or null if it is sparse6. */
    public @Nullable Graph6Decoder bits() {
        return sparse ? null : graph6;
    }

    /** The {@link #entries}, which must be at most {@link #MAX_EDGES}, sorted by their {@link #high} end. Read only. */
    public long[] edges() {
        if (!listed) {
            graph6.listEdges(0, edges);
            listed = true;
        }
        return edges;
    }
}
