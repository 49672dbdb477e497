package dev.chi.internal.io.bytes;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Finds the parallel edges of one graph, which building it would merge. That keeps its chromatic number, but not its
 * chromatic index. It keeps and checks nothing unless the {@link Limits} refuse parallel edges.
 */
public final class ParallelEdges {
    private final boolean refused;
    private long[] arcs = {};
    private int count;

    public ParallelEdges(Limits limits) {
        refused = limits.refusesParallelEdges();
    }

    /** Notes an edge. If it is undirected, any other between its ends is parallel to it. */
    public void edge(int u, int v, boolean directed) {
        arc(u, v);
        if (!directed) {
            arc(v, u);
        }
    }

    /** Notes an arc, or one end's mention of an edge. The opposite arc is the same edge. */
    public void arc(int from, int to) {
        if (refused && from != to) {
            if (count == arcs.length) {
                arcs = Arrays.copyOf(arcs, (int) Math.min(Integer.MAX_VALUE, 64 + 2L * count));
            }
            arcs[count++] = (long) from << 32 | to;
        }
    }

    /** Refuses the graph that starts on this line if an arc was noted twice. */
    public void check(long line, IntFunction<String> names) {
        Arrays.sort(arcs, 0, count);
        for (int i = 1; i < count; i++) {
            if (arcs[i] == arcs[i - 1]) {
                throw refusal(line, arcs[i], names);
            }
        }
    }

    /**
     * As {@link #check}, for pairs that were noted as arcs but may be edges. A list may give every edge from both ends,
     * but if it gives only some so, those are parallel.
     */
    public void checkPairs(long line, IntFunction<String> names) {
        check(line, names);
        long mirrored = -1;
        boolean single = false;
        for (int i = 0; i < count; i++) {
            if (Arrays.binarySearch(arcs, 0, count, Long.rotateLeft(arcs[i], 32)) < 0) {
                single = true;
            } else if (mirrored < 0) {
                mirrored = arcs[i];
            }
        }
        if (single && mirrored >= 0) {
            throw refusal(line, mirrored, names);
        }
    }

    private static BadInput refusal(long line, long arc, IntFunction<String> names) {
        return new BadInput(
                line,
                "more than one edge joins " + BadInput.quote(names.apply((int) (arc >>> 32))) + " and "
                        + BadInput.quote(names.apply((int) arc))
                        + ", and the chromatic index of a multigraph is not supported; 'chi convert' merges the edges");
    }
}
