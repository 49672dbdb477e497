package dev.chi.internal.christofides;

import java.util.Arrays;

/**
 * The uncolored vertices of one state, of at most 64, and the colors left for them. One thread owns it.
 *
 * <p>Besides peeling as {@link Remainder} does, it colors at once a set that is the only maximal one through some vertex,
 * since theorem III.1 leaves no choice there. In a dense graph most sets are such.
 */
final class WordRemainder {
    private final long[] rows;
    private long vertices;
    private int colors;
    private int edges;

    /** The vertices that left since the last reset, step by step. */
    private final long[] removed = new long[Long.SIZE];

    private int steps;

    WordRemainder(long[] rows) {
        this.rows = rows;
    }

    void reset(long uncolored, int colorsLeft) {
        vertices = uncolored;
        colors = colorsLeft;
        steps = 0;
    }

    /** Gives the next color to some of the vertices, and then does as {@link #reduce}. */
    boolean color(long set) {
        take(set);
        return reduce();
    }

    private void take(long set) {
        removed[steps++] = set;
        vertices ^= set;
        colors--;
    }

    /** Removes what needs no search, and says whether the colors cover the rest. If not, fewer than 3 never will. */
    boolean reduce() {
        for (long before = ~vertices; vertices != before; ) {
            before = vertices;
            int crowded = Long.bitCount(vertices) - 3;
            int ends = 0;
            long low = 0, high = 0;
            for (long left = vertices; left != 0; left &= left - 1) {
                int degree = Long.bitCount(rows[Long.numberOfTrailingZeros(left) & 63] & before);
                low |= left & -left & (degree - colors) >> 31;
                high |= left & -left & ~((degree - crowded) >> 31);
                ends += degree;
            }
            edges = ends / 2;
            if (low != 0) {
                removed[steps++] = low;
                vertices ^= low;
            }
            takeOnlySets(high & vertices);
        }
        return vertices == 0 || (colors == 2 && side() != 0);
    }

    /** Looks at vertices that miss at most two others, and then at those that missed a vertex which has left. */
    private void takeOnlySets(long suspects) {
        while (suspects != 0 && colors > 2) {
            long set = vertices & ~rows[Long.numberOfTrailingZeros(suspects) & 63];
            long adjacentToAny = 0, adjacentToAll = -1;
            for (long left = Long.bitCount(set) <= 3 ? set : 0; left != 0; left &= left - 1) {
                adjacentToAny |= rows[Long.numberOfTrailingZeros(left) & 63];
                adjacentToAll &= rows[Long.numberOfTrailingZeros(left) & 63];
            }
            suspects &= suspects - 1;
            if (Long.bitCount(set) <= 3 && (adjacentToAny & set) == 0) {
                take(set);
                suspects = (suspects | ~adjacentToAll) & vertices;
            }
        }
    }

    long vertices() {
        return vertices;
    }

    int colors() {
        return colors;
    }

    int edges() {
        return edges;
    }

    /**
     * Colors the {@code chosen} sets with which a search succeeded, and writes {@code count} classes over them. The steps
     * are undone from the last, each vertex taking its first free color. An independent set then adds one color at
     * most, and a peeled vertex meets fewer colored neighbors than there were colors left.
     */
    void paint(long[] classes, int chosen, int count) {
        for (int at = 0; at < chosen; at++) {
            color(classes[at]);
        }
        Arrays.fill(classes, 0, count, 0);
        putBack(side(), classes);
        putBack(vertices & ~side(), classes);
        for (int step = steps - 1; step >= 0; step--) {
            putBack(removed[step], classes);
        }
    }

    private void putBack(long some, long[] classes) {
        for (; some != 0; some &= some - 1) {
            int color = 0;
            while ((classes[color] & rows[Long.numberOfTrailingZeros(some)]) != 0) {
                color++;
            }
            classes[color] |= Long.lowestOneBit(some);
        }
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

    /** A greedy clique among the candidates. */
    long greedyClique(long candidates) {
        long clique = 0;
        while (candidates != 0) {
            int member = busiest(candidates, candidates);
            clique |= 1L << member;
            candidates &= rows[member];
        }
        return clique;
    }

    /** What is left of a clique, with more vertices, or two for one member, until there is one for each color. */
    long enlarge(long known) {
        long clique = known & vertices;
        for (long change = -1; change != 0 && Long.bitCount(clique) < colors; clique ^= change) {
            // The vertices that miss at least so many members.
            long once = 0, twice = 0;
            for (long left = clique; left != 0; left &= left - 1) {
                long missing = ~rows[Long.numberOfTrailingZeros(left) & 63];
                twice |= once & missing;
                once |= missing;
            }
            change = greedyClique(vertices & ~once);
            long close = vertices & ~clique & ~twice;
            for (long left = close; change == 0 && left != 0; left &= left - 1) {
                long row = rows[Long.numberOfTrailingZeros(left) & 63];
                long partners = left & row & ~rows[Long.numberOfTrailingZeros(clique & ~row) & 63];
                change = partners == 0 ? 0 : (clique & ~row) | Long.lowestOneBit(left) | Long.lowestOneBit(partners);
            }
        }
        return clique;
    }

    /** One of two classes that cover the vertices, or 0 if a breadth-first layer has an edge inside it. */
    private long side() {
        long side = 0;
        for (long unseen = vertices, layer = 0, inSide = -1; unseen != 0; inSide = ~inSide) {
            layer = layer == 0 ? Long.lowestOneBit(unseen) : layer;
            long reached = 0;
            for (long left = layer; left != 0; left &= left - 1) {
                reached |= rows[Long.numberOfTrailingZeros(left) & 63];
            }
            if ((reached & layer) != 0) {
                return 0;
            }
            side |= layer & inSide;
            unseen ^= layer;
            layer = reached & unseen;
        }
        return side;
    }
}
