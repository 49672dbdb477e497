package dev.chi.internal.clique;

import dev.chi.graph.Graph;
import java.util.Arrays;

/** A first clique in about linear time, on the sparse form: start at busy vertices, and keep adding the busiest. */
public final class GreedyClique {
    private static final int STARTS = 32;

    private GreedyClique() {}

    public static int[] of(Graph graph) {
        int[] byDegree = byRisingDegree(graph);
        int[] best = {};
        long work = graph.size() + 100_000;
        for (int i = 1; i <= Math.min(STARTS, byDegree.length) && work > 0; i++) {
            int start = byDegree[byDegree.length - i];
            int[] clique = grow(graph, start);
            best = clique.length > best.length ? clique : best;
            work -= 8L * graph.degree(start) * clique.length;
        }
        return best;
    }

    /** All vertices, sorted by counting. */
    public static int[] byRisingDegree(Graph graph) {
        int[] starts = new int[graph.maxDegree() + 2];
        for (int v = 0; v < graph.order(); v++) {
            starts[graph.degree(v) + 1]++;
        }
        for (int degree = 1; degree < starts.length; degree++) {
            starts[degree] += starts[degree - 1];
        }
        int[] sorted = new int[graph.order()];
        for (int v = 0; v < graph.order(); v++) {
            sorted[starts[graph.degree(v)]++] = v;
        }
        return sorted;
    }

    private static int[] grow(Graph graph, int start) {
        int[] candidates = graph.neighbors(start);
        int[] clique = new int[candidates.length + 1];
        int size = 0;
        clique[size++] = start;
        for (int count = candidates.length; count > 0; ) {
            int next = candidates[0];
            for (int i = 1; i < count; i++) {
                next = graph.degree(candidates[i]) > graph.degree(next) ? candidates[i] : next;
            }
            clique[size++] = next;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (graph.adjacent(next, candidates[i])) {
                    candidates[kept++] = candidates[i];
                }
            }
            count = kept;
        }
        return Arrays.copyOf(clique, size);
    }
}
