package dev.chi.internal.corneilgraham;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The reduction tree for at most 64 vertices outside the clique, with every set in one {@code long}.
 *
 * <p>The cluster is a clique plus the vertex with the fewest missing edges to it. That vertex is coalesced with each
 * member that it is not adjacent to, its <em>options</em>; with all those edges added it joins the clique. By Zykov's
 * theorem one of these graphs has the chromatic number of their parent, and a clique of more than {@code limit}
 * members cannot be colored within the limit. Only the members' rows ever change, so a frame holds just those,
 * complemented: a member's <em>free</em> set. Places that the clique has yet to fill are members with everything free.
 * They are interchangeable, so only the first is tried.
 *
 * <p>Two bit-sliced numbers per vertex make a coalescence cost no loop: how many options it has, and the exclusive or
 * of their indices, which names the last one left.
 *
 * <p>One thread at a time owns a kernel. Nothing here allocates.
 */
public final class WordKernel {
    /** The counters have six bits. */
    public static final int MAX_LIMIT = 63;

    /** Below this many vertices a subtree is too small to repay the rating of each child. */
    private static final int MIN_RATED_ORDER = 24;
    /** With this few vertices left, any choice does. */
    private static final int MAX_UNRATED_ORDER = 10;
    /** Among more vertices with two options than this, the one with the most neighbors is good enough. */
    private static final int FEW_CANDIDATES = 4;

    private static final int SLICES = 6;
    private static final int OUTSIDE = 0;
    private static final int UNTRIED = 1;
    private static final int VERTEX = 2;
    private static final int MEMBERS = 3;
    private static final int LIMIT = 4;
    private static final int COUNTS = 5;
    private static final int INDICES = COUNTS + SLICES;
    private static final int FREE = INDICES + SLICES;

    /** For each of sixteen members, the four low bits of its index, each spread over a word. */
    private static final long[] INDEX_MASKS = new long[64];

    static {
        for (int i = 0; i < INDEX_MASKS.length; i++) {
            INDEX_MASKS[i] = -(i >> 2 >> (i & 3) & 1);
        }
    }

    private final long[] rows = new long[64];
    private final byte[] colors = new byte[64];
    private final long[] frames;
    private final double[] shares = new double[66];
    private final float[] costs = new float[64];
    private final int stride;

    private int depth;
    private boolean atRoot;
    private long nodes;
    private int maxDepth;
    private @Nullable IntConsumer branchLog;

    /** Preallocates a frame for each depth, for limits up to {@code maxLimit}. */
    public WordKernel(int maxLimit) {
        stride = FREE + maxLimit;
        frames = new long[66 * stride + 8];
    }

    /** From now on, passes each vertex that it branches on to {@code log}. */
    void logBranches(@Nullable IntConsumer log) {
        branchLog = log;
    }

    /** The adjacency rows, which the caller fills before {@link #start}. */
    public long[] rows() {
        return rows;
    }

    /** Gives a member of the root's clique the vertices that are not adjacent to it. */
    public void setFree(int member, long free) {
        frames[FREE + member] = free;
    }

    /** Starts a subtree that is the part {@code share} of its whole tree. Its clique must be within the limit. */
    public void start(long outside, int members, int limit, double share) {
        for (int place = members; place < limit; place++) {
            frames[FREE + place] = outside;
        }
        frames[OUTSIDE] = outside;
        frames[MEMBERS] = members;
        shares[0] = share;
        depth = 0;
        atRoot = true;
    }

    /** Walks on for at most {@code budget} nodes. The limit may fall between calls, and never rises. */
    public Step run(int limit, int budget) {
        if (atRoot) {
            atRoot = false;
            nodes++;
            if (frames[MEMBERS] > limit) {
                depth = -1;
                return Step.EXHAUSTED;
            }
            recount(0, limit);
            depth = -1;
            if (reduce(0, -1, 0, limit)) {
                return Step.COLORED;
            }
        }
        for (; budget > 0; budget--) {
            if (depth < 0) {
                return Step.EXHAUSTED;
            }
            int at = depth * stride;
            if (frames[at + LIMIT] != limit && !tighten(at, limit)) {
                depth--;
                continue;
            }
            long untried = frames[at + UNTRIED];
            int member = Long.numberOfTrailingZeros(untried);
            untried &= untried - 1;
            int level = depth;
            if (untried == 0) {
                depth--;
            } else {
                frames[at + UNTRIED] = untried;
                System.arraycopy(frames, at, frames, at + stride, FREE + limit);
                shares[level + 1] = shares[level];
                level++;
            }
            nodes++;
            if (reduce(level, (int) frames[at + VERTEX], member, limit)) {
                return Step.COLORED;
            }
        }
        return depth < 0 ? Step.EXHAUSTED : Step.PAUSED;
    }

    /**
     * Coalesces {@code vertex}, if there is one, with {@code member}, and then every vertex that has a single option.
     * A vertex with none would make the clique too large, so the node is pruned. Otherwise it becomes a branching frame.
     *
     * @return whether the graph is colored
     */
    private boolean reduce(int level, int vertex, int member, int limit) {
        long[] frames = this.frames;
        int at = level * stride;
        long outside = frames[at + OUTSIDE];
        int members = (int) frames[at + MEMBERS];
        long c0 = frames[at + COUNTS], c1 = frames[at + COUNTS + 1], c2 = frames[at + COUNTS + 2];
        long c3 = frames[at + COUNTS + 3];
        long x0 = frames[at + INDICES], x1 = frames[at + INDICES + 1], x2 = frames[at + INDICES + 2];
        long x3 = frames[at + INDICES + 3];
        long forced = outside & ~(c1 | c2 | c3 | frames[at + COUNTS + 4] | frames[at + COUNTS + 5]);
        if ((forced & ~c0) != 0) {
            return false;
        }
        long bit = vertex < 0 ? 0 : 1L << vertex;
        while (true) {
            if (bit != 0) {
                colors[vertex] = (byte) member;
                outside ^= bit;
                forced &= ~bit;
                members = Math.max(members, member + 1);
                long free = frames[at + FREE + member];
                long lost = free & (rows[vertex] & outside);
                if ((lost & forced) != 0) {
                    return false;
                }
                // Every other loser had two options or more. Asking before the counts fall keeps the next step from
                // waiting.
                long hadTwo = ~(c0 | c2 | c3);
                if (limit >= 16) {
                    hadTwo &= ~(frames[at + COUNTS + 4] | frames[at + COUNTS + 5]);
                }
                forced |= lost & hadTwo;
                frames[at + FREE + member] = free ^ lost;
                int masks = 4 * member & 60;
                x0 ^= lost & INDEX_MASKS[masks];
                x1 ^= lost & INDEX_MASKS[masks + 1];
                x2 ^= lost & INDEX_MASKS[masks + 2];
                x3 ^= lost & INDEX_MASKS[masks + 3];
                if (member >= 16) {
                    frames[at + INDICES + 4] ^= lost & -(member >> 4 & 1);
                    frames[at + INDICES + 5] ^= lost & -(member >> 5 & 1);
                }
                lost &= c0 ^= lost;
                lost &= c1 ^= lost;
                lost &= c2 ^= lost;
                lost &= c3 ^= lost;
                if (limit >= 16) {
                    frames[at + COUNTS + 5] ^= lost & (frames[at + COUNTS + 4] ^= lost);
                }
            }
            if (forced == 0) {
                break;
            }
            vertex = Long.numberOfTrailingZeros(forced);
            bit = forced & -forced;
            member = (Long.bitCount(x0 & bit) + 2 * Long.bitCount(x1 & bit))
                    + 4 * (Long.bitCount(x2 & bit) + 2 * Long.bitCount(x3 & bit));
            if (limit >= 16) {
                member |= (int) ((frames[at + INDICES + 4] >>> vertex & 1) << 4
                        | (frames[at + INDICES + 5] >>> vertex & 1) << 5);
            }
        }
        if (outside == 0) {
            return true;
        }
        frames[at + OUTSIDE] = outside;
        frames[at + MEMBERS] = members;
        store(at + COUNTS, c0, c1, c2, c3);
        store(at + INDICES, x0, x1, x2, x3);
        branch(level, outside, Math.min(members + 1, limit));
        return false;
    }

    /** Makes a frame branch on a vertex, with {@code choices} members to choose from. */
    private void branch(int level, long outside, int choices) {
        int at = level * stride;
        long c0 = frames[at + COUNTS];
        long belowFour = outside
                & ~(frames[at + COUNTS + 2]
                        | frames[at + COUNTS + 3]
                        | frames[at + COUNTS + 4]
                        | frames[at + COUNTS + 5]);
        long fewest = belowFour & ~c0;
        long next = belowFour & c0;
        int vertex;
        if (fewest == 0) {
            fewest = least(at, outside);
            next = least(at, outside & ~fewest);
        }
        if (Long.bitCount(outside) >= MIN_RATED_ORDER
                && (Long.bitCount(fewest) <= FEW_CANDIDATES || (fewest & belowFour & ~c0) == 0)) {
            vertex = cheapestVertex(at, outside, fewest, next, choices);
        } else if (Long.bitCount(outside) <= MAX_UNRATED_ORDER) {
            vertex = Long.numberOfTrailingZeros(fewest);
        } else {
            vertex = busiestVertex(outside, fewest, next);
        }
        if (branchLog != null) {
            branchLog.accept(vertex);
        }
        long options = options(at, vertex, choices);
        frames[at + VERTEX] = vertex;
        frames[at + UNTRIED] = options;
        shares[level] /= Long.bitCount(options);
        depth = level;
        maxDepth = Math.max(maxDepth, level + 1);
    }

    /** Those of the first members that have the vertex free. What is read past them is masked off. */
    private long options(int at, int vertex, int choices) {
        long options = fourOptions(at + FREE, vertex) | fourOptions(at + FREE + 4, vertex) << 4;
        for (int first = 8; first < choices; first += 4) {
            options |= fourOptions(at + FREE + first, vertex) << first;
        }
        return options & ~(-1L << choices);
    }

    private long fourOptions(int from, int vertex) {
        return (frames[from] >>> vertex & 1)
                + 2 * (frames[from + 1] >>> vertex & 1)
                + 4 * (frames[from + 2] >>> vertex & 1)
                + 8 * (frames[from + 3] >>> vertex & 1);
    }

    /** Those of the vertices that have the fewest options. */
    private long least(int at, long vertices) {
        for (int slice = SLICES - 1; slice >= 0; slice--) {
            long lower = vertices & ~frames[at + COUNTS + slice];
            vertices = lower | (vertices & ~((lower | -lower) >> 63));
        }
        return vertices;
    }

    private int busiestVertex(long outside, long fewest, long next) {
        int best = 0;
        for (long left = fewest; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            best = Math.max(best, BranchCost.loss(rows[v] & outside, fewest, next) << 6 | v);
        }
        return best & 63;
    }

    private int cheapestVertex(int at, long outside, long fewest, long next, int choices) {
        long candidates = fewest | next;
        for (int member = 0; member < choices; member++) {
            long free = frames[at + FREE + member] & outside;
            for (long left = free & candidates; left != 0; left &= left - 1) {
                int v = Long.numberOfTrailingZeros(left);
                costs[v] += BranchCost.of(BranchCost.loss(rows[v] & free, fewest, next));
            }
        }
        long best = Long.MAX_VALUE;
        for (long left = candidates; left != 0; left &= left - 1) {
            int v = Long.numberOfTrailingZeros(left);
            best = Math.min(best, (long) Float.floatToRawIntBits(costs[v]) << 6 | v);
            costs[v] = 0;
        }
        return (int) best & 63;
    }

    /** Brings a frame under a lower limit, and says whether it has an option left. */
    private boolean tighten(int at, int limit) {
        frames[at + UNTRIED] &= (1L << limit) - 1;
        if (frames[at + MEMBERS] > limit || frames[at + UNTRIED] == 0) {
            return false;
        }
        recount(at, limit);
        return true;
    }

    private void recount(int at, int limit) {
        long c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0, c5 = 0, x0 = 0, x1 = 0, x2 = 0, x3 = 0, x4 = 0, x5 = 0;
        for (int member = 0; member < limit; member++) {
            long free = frames[at + FREE + member];
            x0 ^= free & -(member & 1);
            x1 ^= free & -(member >> 1 & 1);
            x2 ^= free & -(member >> 2 & 1);
            x3 ^= free & -(member >> 3 & 1);
            free &= ~(c0 ^= free);
            free &= ~(c1 ^= free);
            free &= ~(c2 ^= free);
            free &= ~(c3 ^= free);
            if (limit >= 16) {
                x4 ^= frames[at + FREE + member] & -(member >> 4 & 1);
                x5 ^= frames[at + FREE + member] & -(member >> 5 & 1);
                c5 ^= free & ~(c4 ^= free);
            }
        }
        store(at + COUNTS, c0, c1, c2, c3);
        store(at + INDICES, x0, x1, x2, x3);
        frames[at + COUNTS + 4] = c4;
        frames[at + COUNTS + 5] = c5;
        frames[at + INDICES + 4] = x4;
        frames[at + INDICES + 5] = x5;
        frames[at + LIMIT] = limit;
    }

    private void store(int at, long slice0, long slice1, long slice2, long slice3) {
        frames[at] = slice0;
        frames[at + 1] = slice1;
        frames[at + 2] = slice2;
        frames[at + 3] = slice3;
    }

    /** The member with which a vertex was coalesced on the way to the current node. */
    public int colorOf(int vertex) {
        return colors[vertex];
    }

    /** Writes the members of these coalesced bits to {@code partial}, at the graph's vertex for each bit. */
    void writeColors(long bits, int[] vertices, int[] partial) {
        for (long left = bits; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            partial[vertices[bit]] = colors[bit];
        }
    }

    /** Whether {@link #giveAway} has something to give, and would leave this kernel some work. */
    boolean canGiveAway() {
        return !atRoot && (depth > 0 || (depth == 0 && Long.bitCount(frames[UNTRIED]) > 1));
    }

    /**
     * Takes one child of the shallowest frame out of this walk.
     *
     * @param vertices the graph's vertex for each bit
     * @param partial gets the members of the vertices that are coalesced in that child
     * @return the child's share of the whole tree
     */
    double giveAway(long started, int[] vertices, int[] partial) {
        writeColors(started & ~frames[OUTSIDE], vertices, partial);
        long untried = frames[UNTRIED];
        partial[vertices[(int) frames[VERTEX]]] = Long.numberOfTrailingZeros(untried);
        double share = shares[0];
        frames[UNTRIED] = untried & (untried - 1);
        if (frames[UNTRIED] == 0) {
            System.arraycopy(frames, stride, frames, 0, depth * stride);
            System.arraycopy(shares, 1, shares, 0, depth);
            depth--;
        }
        return share;
    }

    /** The part of the whole tree that this kernel has yet to walk, if all siblings are of one size. */
    public double remainingShare() {
        if (atRoot) {
            return shares[0];
        }
        double share = 0;
        for (int level = 0; level <= depth; level++) {
            share += shares[level] * Long.bitCount(frames[level * stride + UNTRIED]);
        }
        return share;
    }

    /** The nodes visited since {@link #resetCounts}. */
    public long nodes() {
        return nodes;
    }

    /** The most frames in use at once since {@link #resetCounts}. */
    public int maxDepth() {
        return maxDepth;
    }

    public void resetCounts() {
        nodes = 0;
        maxDepth = 1;
    }
}
