package dev.chi.internal.biclique;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Turn;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A search for a bound among the common neighbors of pairs of vertices. One thread at a time may use it. */
public interface BicliqueSearch {
    /** Does a little work, and says whether there is more. */
    boolean step();

    /** The best bound so far, if there is one. */
    @Nullable
    LowerBound bound();

    /** What it holds, or may after the next step. */
    long bytes();

    /**
     * Works for a turn, raises the bounds, and says whether there is more to do. One that lacks memory gives up, so that what it
     * holds goes to the methods that suit any graph.
     */
    default boolean run(Turn turn, Allowance memory, SharedBounds bounds) {
        boolean more = true;
        while (more && !turn.over()) {
            more = memory.resize(bytes()) && step();
        }
        LowerBound bound = bound();
        if (bound != null) {
            bounds.raise(bound);
        }
        return more;
    }

    /** For each vertex from {@code first} on that shares neighbors with it, those neighbors. */
    static Map<Integer, BitSet> commonNeighbors(Graph graph, int first) {
        Map<Integer, BitSet> common = new LinkedHashMap<>();
        for (int middle : graph.neighbors(first)) {
            Cost.EDGE.spend(2L * graph.degree(middle));
            for (int second : graph.neighbors(middle)) {
                if (second >= first) {
                    common.computeIfAbsent(second, key -> new BitSet()).set(middle);
                }
            }
        }
        return common;
    }
}
