package dev.chi.internal.transform;

import dev.chi.internal.search.Bits;

/** A {@link Transform} from rows of one word to rows of one word, in a numbering of its own. One thread owns it. */
public final class WordTransform {
    private final Transform transform;
    /** For each vertex, its edges. */
    private final long[] incident = new long[64];
    /** For each edge, its two vertices. */
    private final long[] ends = new long[64];

    public WordTransform(Transform transform) {
        this.transform = transform;
    }

    /** Writes the derived rows and returns their number, or -1 if they would be more than 64. */
    public int apply(long[] rows, int order, int size, long[] to) {
        int derived = (int) transform.order(order, size);
        if (derived > 64) {
            return -1;
        }
        if (transform.colorsEdges()) {
            numberEdges(rows, order);
        }
        for (int v = 0; v < derived; v++) {
            to[v] = row(rows, order, size, v) & ~(1L << v);
        }
        return derived;
    }

    private long row(long[] rows, int order, int size, int v) {
        return switch (transform) {
            case COMPLEMENT -> ~rows[v] & Bits.firstBits(order);
            case SQUARE -> rows[v] | union(rows, rows[v]);
            case TOTAL ->
                v < size ? union(incident, ends[v]) | ends[v] << size : incident[v - size] | rows[v - size] << size;
            case STRONG -> union(incident, union(rows, ends[v]));
        };
    }

    private void numberEdges(long[] rows, int order) {
        for (int v = 0, edge = 0; v < order; v++) {
            incident[v] = 0;
            for (long left = rows[v] & Bits.firstBits(v); left != 0; left &= left - 1, edge++) {
                ends[edge] = 1L << v | Long.lowestOneBit(left);
                incident[v] |= 1L << edge;
                incident[Long.numberOfTrailingZeros(left)] |= 1L << edge;
            }
        }
    }

    private static long union(long[] sets, long chosen) {
        long union = 0;
        for (long left = chosen; left != 0; left &= left - 1) {
            union |= sets[Long.numberOfTrailingZeros(left)];
        }
        return union;
    }
}
