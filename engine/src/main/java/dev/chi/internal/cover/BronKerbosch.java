package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Pace;
import java.util.function.Consumer;

/**
 * Lists maximal independent sets, the thesis's MISS (III.1), by the method of Bron and Kerbosch: EXTEND in appendix II.
 * It belongs to one thread, and keeps its own stack because a set may be as large as the graph.
 *
 * <p>Every maximal set holds the pivot or one of its neighbors, since the pivot could otherwise be added. So only those
 * are branched on, and the pivot is the vertex with the fewest neighbors among the candidates.
 */
public final class BronKerbosch {
    private final int words;
    private final long[] rows;
    private final Pace pace;
    private final long[] set;
    private final int[] members;

    /** For each depth, three vertex sets: the candidates, the vertices already tried, and the branches left. */
    private final long[][] frames;

    public BronKerbosch(BitGraph graph, Pace pace) {
        this.words = graph.words();
        this.rows = graph.rows();
        this.pace = pace;
        this.set = new long[words];
        this.members = new int[graph.order() + 1];
        this.frames = new long[graph.order() + 1][];
    }

    /** The heap that one instance may come to hold. */
    public static long bytesFor(int order) {
        return 3 * BitGraph.bytesFor(order + 1);
    }

    /** Passes on the maximal independent sets within {@code vertices} of at least {@code floor} members, in one reused array. */
    public void list(long[] vertices, int floor, Consumer<long[]> out) {
        long[] root = frame(0);
        for (int w = 0; w < words; w++) {
            root[w] = vertices[w];
            root[words + w] = 0;
            set[w] = 0;
        }
        int depth = 0;
        int vertex = firstBranch(root);
        while (vertex >= 0 || depth > 0) {
            if (vertex >= 0) {
                members[depth] = vertex;
                Bits.set(set, 0, vertex);
                vertex = extend(depth++, vertex, floor, out);
            } else {
                Bits.clear(set, 0, members[--depth]);
                vertex = Bits.next(frames[depth], 2 * words, words, 0);
            }
        }
    }

    /** Enters the branch in which {@code vertex} has joined the set. Returns its first branch, or -1. */
    private int extend(int depth, int vertex, int floor, Consumer<long[]> out) {
        long[] parent = frames[depth];
        long[] child = frame(depth + 1);
        Bits.clear(parent, 0, vertex);
        Bits.clear(parent, 2 * words, vertex);
        int candidates = 0;
        long tried = 0;
        for (int w = 0; w < words; w++) {
            long compatible = ~rows[vertex * words + w];
            child[w] = parent[w] & compatible;
            child[words + w] = parent[words + w] & compatible;
            candidates += Long.bitCount(child[w]);
            tried |= child[words + w];
        }
        Bits.set(parent, words, vertex);
        pace.charge((candidates + 4L) * words);
        if (depth + 1 + candidates < floor) {
            return -1;
        }
        if (candidates == 0 && tried == 0) {
            out.accept(set);
        }
        return candidates == 0 ? -1 : firstBranch(child);
    }

    /** Chooses the pivot and fills in the branches. The pivot itself goes first, as in the thesis's listing. */
    private int firstBranch(long[] frame) {
        long best = Long.MAX_VALUE;
        for (int w = 0; w < words; w++) {
            for (long rest = frame[w] | frame[words + w]; rest != 0; rest &= rest - 1) {
                int v = (w << 6) + Long.numberOfTrailingZeros(rest);
                long neighbors = Bits.countCommon(frame, 0, rows, v * words, words);
                best = Math.min(best, ((neighbors + ((frame[w] >>> v) & 1)) << 32) | v);
            }
        }
        if (best == Long.MAX_VALUE) {
            return -1;
        }
        int pivot = (int) best;
        for (int w = 0; w < words; w++) {
            frame[2 * words + w] = frame[w] & rows[pivot * words + w];
        }
        return Bits.has(frame, 0, pivot) ? pivot : Bits.next(frame, 2 * words, words, 0);
    }

    private long[] frame(int depth) {
        if (frames[depth] == null) {
            frames[depth] = new long[3 * words];
        }
        return frames[depth];
    }
}
