package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the vertices by how hard they are to color: by the weights of the last weighted search that failed, which grow
 * where its colorings fail, and then by degree. Any thread may use it.
 */
final class Hardness {
    private static final int MAX_SCORE = (1 << 20) - 1;
    private static final int MAX_DEGREE = (1 << 12) - 1;

    private final Graph graph;
    private final int @Nullable [] weights;
    private int @Nullable [] ranked;

    Hardness(Graph graph, int @Nullable [] weights) {
        this.graph = graph;
        this.weights = weights;
    }

    /** Read only. */
    synchronized int[] hardestFirst() {
        if (ranked == null) {
            long[] keys = new long[graph.order()];
            for (int v = 0; v < keys.length; v++) {
                long score = weights == null ? 0 : Math.min(MAX_SCORE, weights[v]);
                keys[v] = score << 43 | (long) Math.min(MAX_DEGREE, graph.degree(v)) << 31 | v;
            }
            Arrays.sort(keys);
            ranked = new int[keys.length];
            for (int i = 0; i < keys.length; i++) {
                ranked[i] = (int) keys[keys.length - 1 - i] & Integer.MAX_VALUE;
            }
        }
        return ranked;
    }
}
