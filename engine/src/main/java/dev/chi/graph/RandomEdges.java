package dev.chi.graph;

import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.agrona.collections.LongHashSet;

/** Draws an exact number of distinct edges. */
final class RandomEdges {
    /** Below one edge in this many pairs, drawing ends is cheaper than visiting every pair. */
    private static final int SPARSE = 16;

    private RandomEdges() {}

    static long pairs(int order) {
        return order * (order - 1L) / 2;
    }

    static Graph uniform(int order, int edges, SplittableRandom random) {
        long pairsLeft = pairs(order);
        if (edges < pairsLeft / SPARSE) {
            return drawEnds(order, edges, () -> random.nextInt(order));
        }
        // Selection sampling: a pair is taken with probability (edges still needed) / (pairs still to come).
        GraphBuilder graph = Graph.builder(order);
        int needed = edges;
        for (int v = 1; v < order; v++) {
            for (int u = 0; u < v; u++, pairsLeft--) {
                if (random.nextLong(pairsLeft) < needed) {
                    graph.addEdge(u, v);
                    needed--;
                }
            }
        }
        return graph.build();
    }

    /** The cube of a uniform number gives vertex v a weight near v^(-2/3), and so degrees of exponent 1 + 3/2. */
    static Graph powerLaw(int order, int edges, SplittableRandom random) {
        return drawEnds(order, edges, () -> {
            double uniform = random.nextDouble();
            return (int) (uniform * uniform * uniform * order);
        });
    }

    private static Graph drawEnds(int order, int edges, IntSupplier end) {
        GraphBuilder graph = Graph.builder(order);
        LongHashSet drawn = new LongHashSet(edges + edges / 3, 0.8f);
        while (drawn.size() < edges) {
            int u = end.getAsInt();
            int v = end.getAsInt();
            if (u != v && drawn.add((long) Math.min(u, v) * order + Math.max(u, v))) {
                graph.addEdge(u, v);
            }
        }
        return graph.build();
    }
}
