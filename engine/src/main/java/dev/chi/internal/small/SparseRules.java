package dev.chi.internal.small;

import dev.chi.internal.io.nauty.NautyRecord;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the chromatic number of a forest, or of a graph with degrees of at most 3, from its list of edges and without
 * a coloring. One thread owns it.
 *
 * <p>A graph with an edge takes two colors exactly when it has no odd cycle. By Brooks' theorem, degrees of at most 3
 * allow three colors unless a component is K4. A repeated edge can only make a graph seem to be of neither kind.
 */
final class SparseRules implements FrameAnswer {
    private static final int FIELD = 16;
    private static final int FIELD_MASK = (1 << FIELD) - 1;
    private static final long ONE_EDGE = 1L << 32;

    /** What a rule keeps for each vertex, which here are numbered from 1. */
    private final long[] around = new long[NautyRecord.MAX_ORDER + 1];

    private final int[] queue = new int[NautyRecord.MAX_ORDER + 2];
    private final byte[] sides = new byte[NautyRecord.MAX_ORDER + 1];
    private int chi;

    /** Whether a graph has few enough edges to be of either kind. */
    static boolean suit(int order, int size) {
        return size > 0 && 2 * size <= 3 * order;
    }

    /** Says whether the triangle of a graph of at most 64 vertices shows the answer, as a generator's trees do. */
    boolean solveTriangle(long[] triangle, int order, int size) {
        chi = 2;
        return size < order && WordRules.isPlainForest(triangle, order);
    }

    /** Says whether a rule gave the answer for the whole rows. */
    boolean solveRows(long[] rows, int order) {
        chi = WordRules.chi(rows, order);
        return chi > 0;
    }

    /** Says whether a rule gave the answer for a record whose edges have been listed. */
    boolean solve(NautyRecord record) {
        int order = record.order();
        int size = record.entries();
        if (!suit(order, size)) {
            return false;
        }
        long[] edges = record.edges();
        if (size < order && (highEndsDiffer(edges, size) || leavesTakeAll(edges, size, order))) {
            chi = 2;
            return true;
        }
        if (!listNeighbors(edges, size, order)) {
            return false;
        }
        chi = !hasOddCycle(order) ? 2 : hasK4(order) ? 4 : 3;
        return true;
    }

    /** The highest vertex of a cycle is the high end of two edges. Generators number trees so that none is. */
    private static boolean highEndsDiffer(long[] edges, int size) {
        for (int i = 1; i < size; i++) {
            if (NautyRecord.high(edges[i - 1] ^ edges[i]) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether removing leaves removes all edges. A vertex keeps its degree and the sum of its neighbors. */
    private boolean leavesTakeAll(long[] edges, int size, int order) {
        Arrays.fill(around, 0, order, 0);
        for (int i = 0; i < size; i++) {
            int low = NautyRecord.low(edges[i]);
            int high = NautyRecord.high(edges[i]);
            around[low] += ONE_EDGE + high;
            around[high] += ONE_EDGE + low;
        }
        int queued = 0;
        for (int v = 0; v < order; v++) {
            queue[queued] = v;
            queued += isLeaf(around[v]);
        }
        for (int head = 0; head < queued; head++) {
            int leaf = queue[head];
            long left = around[leaf];
            if (left != 0) {
                int parent = (int) left;
                queue[queued] = parent;
                queued += isLeaf(around[parent] -= ONE_EDGE + leaf);
                size--;
            }
        }
        return size == 0;
    }

    /** 1 or 0. */
    private static int isLeaf(long degreeAndSum) {
        return (int) (((degreeAndSum ^ ONE_EDGE) - ONE_EDGE) >>> 63);
    }

    /** Gives each vertex a field for each neighbor, and says whether three were enough. */
    private boolean listNeighbors(long[] edges, int size, int order) {
        Arrays.fill(around, 0, order + 1, 0);
        long used = 0;
        for (int i = 0; i < size; i++) {
            int low = NautyRecord.low(edges[i]) + 1;
            int high = NautyRecord.high(edges[i]) + 1;
            around[low] = around[low] << FIELD | high;
            around[high] = around[high] << FIELD | low;
            used |= around[low] | around[high];
        }
        return used >>> (3 * FIELD) == 0;
    }

    /** A breadth-first search puts each vertex on side 1 or 2, and has met an odd cycle if it puts one on both. */
    private boolean hasOddCycle(int order) {
        Arrays.fill(sides, 0, order + 1, (byte) 0);
        for (int root = 1; root <= order; root++) {
            if (sides[root] == 0 && hasOddCycleAround(root)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasOddCycleAround(int root) {
        sides[root] = 1;
        queue[0] = root;
        for (int head = 0, queued = 1; head < queued; head++) {
            int other = 3 - sides[queue[head]];
            for (long neighbors = around[queue[head]]; neighbors != 0; neighbors >>>= FIELD) {
                int v = (int) neighbors & FIELD_MASK;
                int side = sides[v];
                if (side + other == 3) {
                    return true;
                }
                sides[v] = (byte) other;
                queue[queued] = v;
                queued += (side - 1) >>> 31;
            }
        }
        return false;
    }

    /** Two vertices of a K4 have the same sum of themselves and their neighbors, which few others have. */
    private boolean hasK4(int order) {
        for (int v = 1; v <= order; v++) {
            long neighbors = around[v];
            int first = (int) (neighbors >>> (2 * FIELD));
            if (sum(neighbors) + v == sum(around[first]) + first && isInK4(v)) {
                return true;
            }
        }
        return false;
    }

    private static int sum(long neighbors) {
        return (int) ((neighbors * 0x0001000100010000L) >>> (3 * FIELD));
    }

    private boolean isInK4(int v) {
        int a = (int) around[v] & FIELD_MASK;
        int b = (int) (around[v] >>> FIELD) & FIELD_MASK;
        int c = (int) (around[v] >>> (2 * FIELD));
        return c != 0 && adjacent(a, b) && adjacent(a, c) && adjacent(b, c);
    }

    private boolean adjacent(int u, int v) {
        for (long neighbors = around[u]; neighbors != 0; neighbors >>>= FIELD) {
            if ((neighbors & FIELD_MASK) == v) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int lower() {
        return chi;
    }

    @Override
    public int upper() {
        return chi;
    }

    @Override
    public long nodes() {
        return 0;
    }

    @Override
    public int maxDepth() {
        return 0;
    }

    @Override
    public String lowerBy() {
        return chi == 3 ? "odd-cycle" : "clique";
    }

    @Override
    public String upperBy() {
        return chi == 2 ? "bipartite" : "brooks";
    }

    @Override
    public int[] coloring() {
        throw new IllegalStateException("these rules find no coloring");
    }

    @Override
    public int @Nullable [] clique() {
        return null;
    }
}
