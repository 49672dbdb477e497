package dev.chi.internal.io.nauty;

/**
 * The one decoder of sparse6. It turns the pairs of a record into a list of edges, eight digits at a time, and stops
 * when the list is full, so that a record of any length can be read in parts. One thread owns it, and reuses it.
 *
 * <p>An edge is a {@code long} with the higher end in its upper half. The higher ends never fall, and an edge may be
 * listed more than once.
 */
final class Sparse6Decoder {
    /** Eight digits hold at most this many pairs. */
    static final int ROOM = 48;

    private final long[] edges;
    private int order;
    private int width;
    private int vertex;
    /** The bits of a pair that is not yet whole, from the top, and their number. */
    private long bits;

    private int held;
    private int count;
    private boolean loops;

    /** Lists the edges in {@code edges}, which must have more than {@link #ROOM} entries. */
    Sparse6Decoder(long[] edges) {
        this.edges = edges;
    }

    /** The bits that the largest vertex needs. */
    static int width(int order) {
        return order <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(order - 1);
    }

    void start(int graphOrder) {
        order = graphOrder;
        width = width(graphOrder);
        vertex = 0;
        bits = 0;
        held = 0;
        loops = false;
    }

    /**
     * Makes a new list of the edges from {@code at} on. It stops at {@code to}, at a byte that is no digit, after the
     * digit that {@linkplain #pastLastVertex goes past the last vertex}, or when the list is full.
     *
     * @return the offset of the first byte that was not read
     */
    int read(byte[] bytes, int at, int to) {
        int step = width + 1;
        int mask = (1 << width) - 1;
        int most = width <= 16 ? 8 : 5;
        long window = bits;
        int left = held;
        int v = vertex;
        int listed = 0;
        int taken;
        do {
            long digits = SixBits.digits(bytes, at);
            taken = Math.min(Math.min(most, to - at), Long.numberOfTrailingZeros(digits & SixBits.NO_DIGIT) >>> 3);
            window = (window & ~(-1L >>> left)) | SixBits.pack(digits) >>> left;
            at += taken;
            for (left += 6 * taken; left >= step; ) {
                left -= step;
                v -= (int) (window >> 63);
                window = Long.rotateLeft(window, step);
                int x = (int) window & mask;
                edges[listed] = (long) v << 32 | x;
                int below = x - v;
                v = Math.max(v, x);
                if (v >= order) {
                    at -= left / 6;
                    taken = 0;
                    break;
                } else if (below == 0) {
                    loops = true;
                }
                listed += below >>> 31;
            }
        } while (taken == most && listed < edges.length - ROOM);
        bits = window;
        held = left;
        vertex = v;
        count = listed;
        return at;
    }

    /** The edges in the list. */
    int count() {
        return count;
    }

    /** Whether the record had a loop, which is not listed. */
    boolean loops() {
        return loops;
    }

    /** Padding may do this, but only within the last digit. */
    boolean pastLastVertex() {
        return vertex >= order;
    }
}
