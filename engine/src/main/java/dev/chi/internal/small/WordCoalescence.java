package dev.chi.internal.small;

/**
 * A first α for a graph of at most 64 vertices: each member of a clique in turn is coalesced with all the vertices that
 * it can take. Only non-adjacent vertices are merged, so each merged set is a color class. One thread owns it.
 */
final class WordCoalescence {
    /** What {@link #color} returns if it finds nothing. */
    static final int FAILED = Integer.MAX_VALUE;

    private final long[] rows;
    private final long[] classes;
    /** For each member, the vertices that none of the members before it can take, or at most one. */
    private final long[] lastChance = new long[64];

    private final long[] scarce = new long[64];

    /** Reads {@code rows}, and writes a set of vertices for each color to {@code classes}. */
    WordCoalescence(long[] rows, long[] classes) {
        this.rows = rows;
        this.classes = classes;
    }

    /** Returns the colors used, if those of the clique and at most one more suffice. */
    int color(long clique, long vertices) {
        int members = 0;
        long once = 0;
        long twice = 0;
        for (long left = clique; left != 0; left &= left - 1, members++) {
            classes[members] = Long.lowestOneBit(left);
            lastChance[members] = ~once;
            scarce[members] = ~twice;
            long free = ~rows[Long.numberOfTrailingZeros(left)];
            twice |= once & free;
            once |= free;
        }
        long outside = vertices & ~clique;
        for (int member = members - 1; member >= 0; member--) {
            outside = fill(member, outside);
        }
        if (outside == 0) {
            return members;
        }
        long neighbors = 0;
        for (long left = outside; left != 0; left &= left - 1) {
            neighbors |= rows[Long.numberOfTrailingZeros(left)];
        }
        classes[members] = outside;
        return (neighbors & outside) == 0 ? members + 1 : FAILED;
    }

    /**
     * Fills a member's class, and returns the vertices still outside. Those with no later chance go first, and among
     * them the one with the most neighbors that the class cannot take anyway, scarce ones counting twice.
     */
    private long fill(int member, long outside) {
        long before = outside;
        for (long free = outside & ~rows[Long.numberOfTrailingZeros(classes[member])]; free != 0; ) {
            long urgent = free & lastChance[member];
            long barred = outside & ~free;
            long scarceBarred = barred & scarce[member];
            int top = 0;
            for (long left = urgent | (free & ~((urgent | -urgent) >> 63)); left != 0; left &= left - 1) {
                int v = Long.numberOfTrailingZeros(left);
                top = Math.max(top, (Long.bitCount(rows[v] & barred) + Long.bitCount(rows[v] & scarceBarred)) << 6 | v);
            }
            outside ^= 1L << top;
            free &= outside & ~rows[top & 63];
        }
        classes[member] |= before ^ outside;
        return outside;
    }
}
