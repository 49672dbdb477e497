package dev.chi.internal.christofides;

/**
 * What the color classes must and may hold when a clique has a member for each color, among at most 64 vertices. One
 * thread owns it.
 *
 * <p>Every class then holds one member, and only vertices that are not adjacent to it. A vertex that fits one class
 * only must be in it, and that class then cannot take its neighbors. This only rules sets and states out.
 */
final class CliqueClasses {
    private final long[] rows;
    private final long[] must = new long[Long.SIZE];
    private final long[] may = new long[Long.SIZE];
    private long scarcest;

    CliqueClasses(long[] rows) {
        this.rows = rows;
    }

    /** False if the classes of the clique cannot cover the vertices. Otherwise the other methods describe them. */
    boolean mayCover(long clique, long vertices) {
        long open = vertices & ~clique;
        int members = 0;
        for (long left = clique; left != 0; left &= left - 1, members++) {
            must[members] = Long.lowestOneBit(left);
            may[members] = ~rows[Long.numberOfTrailingZeros(left) & 63];
        }
        for (long forced = 0; ; open ^= forced) {
            // The open vertices that fit at least so many classes.
            long once = 0, twice = 0, thrice = 0;
            for (int member = 0; member < members; member++) {
                long joined = may[member] & forced;
                long barred = 0;
                for (long left = joined; left != 0; left &= left - 1) {
                    barred |= rows[Long.numberOfTrailingZeros(left) & 63];
                }
                if ((barred & joined) != 0) {
                    return false;
                }
                must[member] |= joined;
                may[member] &= open & ~barred;
                thrice |= twice & may[member];
                twice |= once & may[member];
                once |= may[member];
            }
            forced = open & ~twice;
            if (once != open || forced == 0) {
                scarcest = open == thrice ? open : open & ~thrice;
                return once == open;
            }
        }
    }

    /** The vertices in the class of a member, counted from 0. */
    long must(int member) {
        return must[member];
    }

    /** The further vertices that it can take. None has a neighbor in {@link #must}, and all others that fit are there. */
    long may(int member) {
        return may[member];
    }

    /** The vertices that fit just two classes, or if there are none, all that fit several. */
    long scarcest() {
        return scarcest;
    }
}
