package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.Bits;
import java.util.Arrays;

/**
 * The tree of {@link WordKernel} for sparse graphs of up to 256 vertices and few colors, with a fixed limit.
 *
 * <p>In such a graph most coalescences are forced, and many at once. So there are no counters to keep up: a sweep
 * finds the vertices with one option from the members' free sets, and coalesces them all. Two adjacent vertices that
 * are forced to the same member take that option from each other, which the next sweep sees.
 *
 * <p>One thread owns a kernel, and reuses it for graph after graph. Nothing here allocates after construction.
 */
public final class SparseKernel {
    public static final int MAX_LIMIT = 8;

    /** The words of a row or a set, of which only the first two are looked at up to 128 vertices. */
    public static final int WORDS = 4;

    public static final int MAX_ORDER = 64 * WORDS;

    /** For each word of vertices, a node has each member's free set and then the vertices outside the clique. */
    private static final int OUTSIDE = MAX_LIMIT;

    private static final int STRIDE = MAX_LIMIT + 1;

    /** With fewer vertices left, any of those with the fewest options does. */
    private static final int MIN_RATED_ORDER = 24;

    private final long[] rows = new long[MAX_ORDER * WORDS];
    private final long[] node = new long[WORDS * STRIDE];
    private final long[] all = new long[WORDS];
    private final long[] outside = new long[WORDS];
    private final long[] two = new long[WORDS];
    private final long[] three = new long[WORDS];
    private final long[] losers = new long[WORDS];
    /** The nodes with an untried child, and for each its vertex, its clique's size and its untried options. */
    private final long[] frames = new long[MAX_ORDER * WORDS * STRIDE];

    private final int[] choices = new int[MAX_ORDER];
    private int words;
    private int limit;
    private long nodes;
    private int maxDepth;

    /** Starts on a graph without edges, and returns its rows for the caller to fill. */
    public long[] clear(int order) {
        words = order <= 128 ? 2 : WORDS;
        nodes = 0;
        maxDepth = 1;
        Arrays.fill(rows, 0, order * WORDS, 0);
        return rows;
    }

    /**
     * Asks whether the subgraph on {@code vertices} takes {@code colors} colors.
     *
     * @param clique its first {@code members} entries are a clique in the subgraph, of at most {@code colors} members
     * @return {@link Step#PAUSED} if {@code budget} nodes were not enough. The walk cannot be resumed
     */
    public Step run(long[] vertices, int[] clique, int members, int colors, int budget) {
        limit = colors;
        for (int w = 0; w < words; w++) {
            all[w] = vertices[w];
            for (int member = 0; member < MAX_LIMIT; member++) {
                node[w * STRIDE + member] = member < colors ? vertices[w] : 0;
            }
            node[w * STRIDE + OUTSIDE] = vertices[w];
        }
        for (int member = 0; member < members; member++) {
            choose(clique[member], member);
        }
        return walk(members, budget);
    }

    private Step walk(int members, int budget) {
        int size = words * STRIDE;
        int depth = 0;
        for (; budget > 0; budget--) {
            nodes++;
            int vertex;
            int options;
            if (reduce()) {
                vertex = busiestVertex();
                if (vertex < 0) {
                    return Step.COLORED;
                }
                // The places that the clique has yet to fill are interchangeable, so only the first is an option.
                options = options(vertex) & ((2 << members) - 1);
            } else if (depth == 0) {
                return Step.EXHAUSTED;
            } else {
                System.arraycopy(frames, --depth * size, node, 0, size);
                vertex = choices[depth] & 0xFF;
                members = choices[depth] >>> 8 & 0xFF;
                options = choices[depth] >>> 16;
            }
            int mildest =
                    (options & (options - 1)) == 0 ? Integer.numberOfTrailingZeros(options) : mildest(vertex, options);
            int member = mildest % MAX_LIMIT;
            // A member that loses nothing by taking the vertex leaves the others every coloring that any child would.
            if (mildest >= MAX_LIMIT) {
                System.arraycopy(node, 0, frames, depth * size, size);
                choices[depth++] = (options ^ 1 << member) << 16 | members << 8 | vertex;
                maxDepth = Math.max(maxDepth, depth);
            }
            members = Math.max(members, member + 1);
            choose(vertex, member);
        }
        return Step.PAUSED;
    }

    /** Leaves the vertex just that option, and coalesces it. */
    private void choose(int vertex, int member) {
        int at = (vertex >>> 6) * STRIDE;
        long others = ~(1L << vertex);
        node[at] &= others;
        node[at + 1] &= others;
        node[at + 2] &= others;
        node[at + 3] &= others;
        if (limit > 4) {
            node[at + 4] &= others;
            node[at + 5] &= others;
            node[at + 6] &= others;
            node[at + 7] &= others;
        }
        node[at + OUTSIDE] &= others;
        node[at + member] |= ~others;
        coalesce(vertex, member);
    }

    /** Without a loop over the words, which would cost more than the work. */
    private void coalesce(int vertex, int member) {
        int row = vertex * WORDS;
        node[member] &= ~rows[row];
        node[STRIDE + member] &= ~rows[row + 1];
        if (words > 2) {
            node[2 * STRIDE + member] &= ~rows[row + 2];
            node[3 * STRIDE + member] &= ~rows[row + 3];
        }
    }

    /** Sweeps the words in turn until none has a forced vertex, and says whether every vertex still has an option. */
    private boolean reduce() {
        for (int w = 0, calm = 0; calm < words; w = w + 1 == words ? 0 : w + 1) {
            int at = w * STRIDE;
            long f0 = node[at], f1 = node[at + 1], f2 = node[at + 2], f3 = node[at + 3];
            long once = f0 | f1 | f2 | f3;
            long twice = (f0 & f1) | (f2 & f3) | ((f0 | f1) & (f2 | f3));
            long odd = f1 | f3;
            long upper = f2 | f3;
            long late = 0;
            if (limit > 4) {
                long f4 = node[at + 4], f5 = node[at + 5], f6 = node[at + 6], f7 = node[at + 7];
                late = f4 | f5 | f6 | f7;
                twice |= (once & late) | (f4 & f5) | (f6 & f7) | ((f4 | f5) & (f6 | f7));
                once |= late;
                odd |= f5 | f7;
                upper |= f6 | f7;
            }
            if (once != all[w]) {
                return false;
            }
            long forced = node[at + OUTSIDE] & ~twice;
            node[at + OUTSIDE] ^= forced;
            calm++;
            for (; forced != 0; forced &= forced - 1) {
                int bit = Long.numberOfTrailingZeros(forced);
                coalesce(w << 6 | bit, (int) ((odd >>> bit & 1) | (upper >>> bit & 1) << 1 | (late >>> bit & 1) << 2));
                calm = 0;
            }
        }
        return true;
    }

    /** Of the vertices with the fewest options, that with the most neighbors like it, or -1 if none is left. */
    private int busiestVertex() {
        long anyTwo = 0;
        long anyThree = 0;
        int left = 0;
        for (int w = 0; w < words; w++) {
            int at = w * STRIDE;
            long f0 = node[at], f1 = node[at + 1], f2 = node[at + 2], f3 = node[at + 3];
            long thrice = (f0 & f1 & (f2 | f3)) | (f2 & f3 & (f0 | f1));
            long more = f0 & f1 & f2 & f3;
            if (limit > 4) {
                long once = f0 | f1 | f2 | f3;
                long twice = (f0 & f1) | (f2 & f3) | ((f0 | f1) & (f2 | f3));
                for (int member = 4; member < limit; member++) {
                    long free = node[at + member];
                    more |= thrice & free;
                    thrice |= twice & free;
                    twice |= once & free;
                    once |= free;
                }
            }
            outside[w] = node[at + OUTSIDE];
            two[w] = outside[w] & ~thrice;
            three[w] = outside[w] & ~more;
            left += Long.bitCount(outside[w]);
            anyTwo |= two[w];
            anyThree |= three[w];
        }
        long[] fewest = anyTwo != 0 ? two : anyThree != 0 ? three : outside;
        return left < MIN_RATED_ORDER ? Bits.next(fewest, 0, words, 0) : busiest(fewest, outside);
    }

    /** The candidate with the most neighbors in the two sets together, or -1 if there is none. */
    public int busiest(long[] candidates, long[] others) {
        int top = busiestInWord(0, candidates, others);
        top = Math.max(top, busiestInWord(1, candidates, others));
        for (int w = 2; w < words; w++) {
            top = Math.max(top, busiestInWord(w, candidates, others));
        }
        return top < 0 ? -1 : top % MAX_ORDER;
    }

    private int busiestInWord(int w, long[] candidates, long[] others) {
        long c0 = candidates[0], c1 = candidates[1], o0 = others[0], o1 = others[1];
        int top = -1;
        for (long left = candidates[w]; left != 0; left &= left - 1) {
            int v = w << 6 | Long.numberOfTrailingZeros(left);
            long r0 = rows[v * WORDS], r1 = rows[v * WORDS + 1];
            int score =
                    Long.bitCount(r0 & c0) + Long.bitCount(r1 & c1) + Long.bitCount(r0 & o0) + Long.bitCount(r1 & o1);
            if (words > 2) {
                score += upperDegreeIn(candidates, v) + upperDegreeIn(others, v);
            }
            top = Math.max(top, score * MAX_ORDER + v);
        }
        return top;
    }

    /** The neighbors that a vertex has in a set. */
    public int degreeIn(long[] set, int vertex) {
        int degree = Long.bitCount(rows[vertex * WORDS] & set[0]) + Long.bitCount(rows[vertex * WORDS + 1] & set[1]);
        return words > 2 ? degree + upperDegreeIn(set, vertex) : degree;
    }

    private int upperDegreeIn(long[] set, int vertex) {
        return Long.bitCount(rows[vertex * WORDS + 2] & set[2]) + Long.bitCount(rows[vertex * WORDS + 3] & set[3]);
    }

    private int options(int vertex) {
        int at = (vertex >>> 6) * STRIDE;
        long options = (node[at] >>> vertex & 1) | (node[at + 1] >>> vertex & 1) << 1;
        options |= (node[at + 2] >>> vertex & 1) << 2 | (node[at + 3] >>> vertex & 1) << 3;
        for (int member = 4; member < limit; member++) {
            options |= (node[at + member] >>> vertex & 1) << member;
        }
        return (int) options;
    }

    /** The option that the fewest neighbors would lose, plus {@link #MAX_LIMIT} times their number. */
    private int mildest(int vertex, int options) {
        int least = Integer.MAX_VALUE;
        for (; options != 0; options &= options - 1) {
            int member = Integer.numberOfTrailingZeros(options);
            losers[0] = node[member] & node[OUTSIDE];
            losers[1] = node[STRIDE + member] & node[STRIDE + OUTSIDE];
            losers[2] = node[2 * STRIDE + member] & node[2 * STRIDE + OUTSIDE];
            losers[3] = node[3 * STRIDE + member] & node[3 * STRIDE + OUTSIDE];
            least = Math.min(least, degreeIn(losers, vertex) * MAX_LIMIT + member);
        }
        return least;
    }

    /** The color of a vertex of the subgraph, once that is colored. */
    public int colorOf(int vertex) {
        return Integer.numberOfTrailingZeros(options(vertex));
    }

    /** The nodes visited since {@link #clear}. */
    public long nodes() {
        return nodes;
    }

    /** The most frames in use at once since {@link #clear}. */
    public int maxDepth() {
        return maxDepth;
    }
}
