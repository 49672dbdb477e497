package dev.chi.checker;

/** Vertex sets in which vertex v is bit v % 64 of word v / 64. */
final class BitRows {
    private BitRows() {}

    static long[][] allocate(int count, int order, Tokens in) throws Rejection {
        in.charge(count * (32L + order / 8));
        return new long[count][(order + 63) / 64];
    }

    static long[] all(int order) {
        long[] set = new long[(order + 63) / 64];
        for (int v = 0; v < order; v++) {
            flip(set, v);
        }
        return set;
    }

    static boolean has(long[] set, int vertex) {
        return (set[vertex >>> 6] & (1L << vertex)) != 0;
    }

    static void flip(long[] set, int vertex) {
        set[vertex >>> 6] ^= 1L << vertex;
    }

    /** The vertex of the lowest bit of word {@code w}. */
    static int lowest(int w, long word) {
        return 64 * w + Long.numberOfTrailingZeros(word);
    }

    static boolean meet(long[] a, long[] b) {
        for (int w = 0; w < a.length; w++) {
            if ((a[w] & b[w]) != 0) {
                return true;
            }
        }
        return false;
    }

    static boolean holds(long[] set, long[] part) {
        for (int w = 0; w < set.length; w++) {
            if ((part[w] & ~set[w]) != 0) {
                return false;
            }
        }
        return true;
    }

    static long[] without(long[] a, long[] b) {
        long[] rest = new long[a.length];
        for (int w = 0; w < a.length; w++) {
            rest[w] = a[w] & ~b[w];
        }
        return rest;
    }
}
