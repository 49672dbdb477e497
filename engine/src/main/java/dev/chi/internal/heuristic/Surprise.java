package dev.chi.internal.heuristic;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Cost;

/**
 * Tells independent sets that were built into a graph from those that chance makes. The measure is how many sets as large
 * and as even a random graph of that order and density would have. A set is even if the other vertices have nearly the
 * same number of neighbors in it, as for the classes of an equitable partition.
 */
final class Surprise {
    /** The logarithm of the expected number of sets, below which one is taken for no accident. */
    private static final double UNLIKELY = -3;

    private final BitGraph graph;
    private final double density;

    Surprise(BitGraph graph) {
        this.graph = graph;
        this.density = Bits.count(graph.rows(), 0, graph.rows().length) / Math.pow(graph.order(), 2);
    }

    /** Positive for a set that is no accident {@code among} so many vertices, and the more so the less likely it is. */
    double of(int[] members, int among) {
        int size = members.length;
        Cost.SCAN.spend(size * (40L + graph.order() / 4));
        double logCount = size * (size - 1) / 2.0 * Math.log1p(-density);
        for (int i = 0; i < size; i++) {
            logCount += Math.log((among - i) / (i + 1.0));
        }
        // Chernoff's bound on the lower tail of a chi-squared distribution.
        double ratio = Math.min(1, varianceOverBinomial(members));
        return UNLIKELY - logCount + (graph.order() - size) / 2.0 * (ratio - 1 - Math.log(ratio));
    }

    private double varianceOverBinomial(int[] members) {
        long[] set = Bits.of(graph.order(), members);
        long sum = 0;
        long squares = 0;
        for (int v = 0; v < graph.order(); v++) {
            long neighbors = Bits.countCommon(graph.rows(), v * set.length, set, 0, set.length);
            sum += neighbors;
            squares += neighbors * neighbors;
        }
        double others = graph.order() - members.length;
        double mean = sum / others;
        return (squares / others - mean * mean) / (mean * (1 - mean / members.length));
    }
}
