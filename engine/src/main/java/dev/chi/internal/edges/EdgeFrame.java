package dev.chi.internal.edges;

import java.util.Arrays;

/**
 * Decodes a graph6 or sparse6 record of a small graph into a reused list of edges, sorted by their higher end. Anything
 * unusual, such as a loop or a repeated edge, is left to the full reader, which can say what is wrong.
 */
final class EdgeFrame {
    static final int MAX_ORDER = 512;
    static final int MAX_SIZE = 2048;

    /** With room for the six edges of one more digit. */
    final int[] low = new int[MAX_SIZE + 6];

    final int[] high = new int[MAX_SIZE + 6];
    final int[] degrees = new int[MAX_ORDER];

    int order;
    int size;
    int maxDegree;

    /** For sparse6: each vertex's last higher neighbor. */
    private final int[] joinedTo = new int[MAX_ORDER];

    /** Decodes the record at {@code from}, and returns the offset of the next one, or -1 if it is not of this kind. */
    int decode(byte[] bytes, int from) {
        boolean sparse = bytes[from] == ':';
        int at = sparse ? from + 1 : from;
        order = bytes[at++] - 63;
        if (order == 63) {
            int middle = bytes[at + 1] - 63;
            int last = bytes[at + 2] - 63;
            order = bytes[at] != 63 || (middle | last) >>> 6 != 0 ? -1 : middle << 6 | last;
            order = order < 63 ? -1 : order;
            at += 3;
        } else if (order > 63) {
            return -1;
        }
        if (order < 0 || order > MAX_ORDER) {
            return -1;
        }
        int next = sparse ? readSparse6(bytes, at) : readGraph6(bytes, at);
        if (next >= 0) {
            countDegrees();
        }
        return next;
    }

    private int readGraph6(byte[] bytes, int from) {
        int end = from + (order * (order - 1) / 2 + 5) / 6;
        if (end >= bytes.length || bytes[end] != '\n') {
            return -1;
        }
        int edges = 0;
        int v = 1;
        int column = 0;
        for (int at = from; at < end; ) {
            // Ten digits at a time, from the top of a word, so that the loop over the edges is seldom left.
            int position = 6 * (at - from);
            long bits = 0;
            int faults = 0;
            for (int shift = 58; shift >= 0 && at < end; shift -= 6) {
                int digit = bytes[at++] - 63;
                faults |= digit;
                bits |= (long) digit << shift;
            }
            if (faults >>> 6 != 0 || edges + Long.bitCount(bits) > MAX_SIZE) {
                return -1;
            }
            for (bits = Long.reverse(bits); bits != 0; bits &= bits - 1) {
                int pair = position + Long.numberOfTrailingZeros(bits);
                while (pair >= column + v) {
                    column += v++;
                }
                low[edges] = pair - column;
                high[edges++] = v;
            }
        }
        size = edges;
        return edges > 0 && v >= order ? -1 : end + 1;
    }

    private int readSparse6(byte[] bytes, int at) {
        if (order < 2) {
            return -1;
        }
        Arrays.fill(joinedTo, 0, order, 0);
        int width = 32 - Integer.numberOfLeadingZeros(order - 1);
        int bits = 0;
        int held = 0;
        int v = 0;
        size = 0;
        for (; bytes[at] != '\n'; at++) {
            int digit = bytes[at] - 63;
            if (digit >>> 6 != 0 || size > MAX_SIZE) {
                return -1;
            }
            bits = bits << 6 | digit;
            for (held += 6; held > width; ) {
                held -= width + 1;
                int x = bits >>> held & ((1 << width) - 1);
                v += bits >>> (held + width) & 1;
                if (Math.max(x, v) >= order) {
                    // Padding does this, but only within the last byte.
                    return bytes[at + 1] == '\n' ? at + 2 : -1;
                } else if (x > v) {
                    v = x;
                } else if (x == v || joinedTo[x] == v) {
                    return -1;
                } else {
                    joinedTo[x] = v;
                    low[size] = x;
                    high[size++] = v;
                }
            }
        }
        return at + 1;
    }

    private void countDegrees() {
        Arrays.fill(degrees, 0, order, 0);
        for (int edge = 0; edge < size; edge++) {
            degrees[low[edge]]++;
            degrees[high[edge]]++;
        }
        int max = 0;
        for (int v = 0; v < order; v++) {
            max = Math.max(max, degrees[v]);
        }
        maxDegree = max;
    }
}
