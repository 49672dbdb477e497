package dev.chi.internal.christofides;

/** The tests of {@link Remainder} for at most 64 vertices, on sets in registers. One thread owns it. */
final class WordRemainder {
    private final long[] rows;
    private int edges;
    private int densest;

    WordRemainder(long[] rows) {
        this.rows = rows;
    }

    /** What is left once no vertex has fewer than {@code colors} neighbors. */
    long peel(long vertices, int colors) {
        long before;
        do {
            before = vertices;
            int ends = 0;
            int top = 0;
            for (long left = vertices; left != 0; left &= left - 1) {
                int v = Long.numberOfTrailingZeros(left);
                int degree = Long.bitCount(rows[v & 63] & vertices);
                vertices ^= (long) ((degree - colors) >>> 31) << v;
                ends += degree;
                top = Math.max(top, degree << 6 | v);
            }
            edges = ends / 2;
            densest = top & 63;
        } while (vertices != before);
        return vertices;
    }

    /** The number of edges, after {@link #peel}. */
    int edges() {
        return edges;
    }

    /** The candidate with the most neighbors in {@code within}. */
    int busiest(long candidates, long within) {
        int top = 0;
        for (long left = candidates; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            top = Math.max(top, Long.bitCount(rows[v & 63] & within) << 6 | v);
        }
        return top & 63;
    }

    /** After {@link #peel}: the larger of two greedy cliques in its core, around a known one and around the densest vertex. */
    long clique(long known, long core) {
        long inherited = grow(known & core, core);
        long fresh = grow(1L << densest, core);
        return Long.bitCount(fresh) > Long.bitCount(inherited) ? fresh : inherited;
    }

    private long grow(long clique, long vertices) {
        long candidates = vertices;
        for (long left = clique; left != 0; left &= left - 1) {
            candidates &= rows[Long.numberOfTrailingZeros(left) & 63];
        }
        while (candidates != 0) {
            int member = busiest(candidates, candidates);
            clique |= 1L << member;
            candidates &= rows[member];
        }
        return clique;
    }

    /** One of two classes that cover the vertices, or 0 if a breadth-first layer has an edge inside it. */
    long side(long vertices) {
        long side = 0;
        for (long layer = 0, inSide = -1; vertices != 0; inSide = ~inSide) {
            layer = layer == 0 ? Long.lowestOneBit(vertices) : layer;
            long reached = 0;
            for (long left = layer; left != 0; left &= left - 1) {
                reached |= rows[Long.numberOfTrailingZeros(left) & 63];
            }
            if ((reached & layer) != 0) {
                return 0;
            }
            side |= layer & inSide;
            vertices ^= layer;
            layer = reached & vertices;
        }
        return side;
    }
}
