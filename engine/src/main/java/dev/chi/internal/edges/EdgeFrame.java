package dev.chi.internal.edges;

import dev.chi.internal.io.nauty.NautyRecord;
import java.util.Arrays;

/** The reused list of edges of a small graph, sorted by their higher end, and its degrees. */
final class EdgeFrame {
    static final int MAX_ORDER = 512;
    static final int MAX_SIZE = 2048;

    final int[] low = new int[MAX_SIZE];
    final int[] high = new int[MAX_SIZE];
    final int[] degrees = new int[MAX_ORDER];
    int order;
    int size;
    int maxDegree;

    /** Loads a record that has just been opened, and says whether it is sound and fits. */
    boolean load(NautyRecord record) {
        order = record.order();
        if (order > MAX_ORDER || !record.listEdges()) {
            return false;
        }
        int listed = record.entries();
        size = record.size();
        // The decoder tells a loop, which is left out, from a parallel edge, which is refused.
        if (size < listed || size > MAX_SIZE) {
            return false;
        }
        long[] edges = record.edges();
        Arrays.fill(degrees, 0, order, 0);
        int max = 0;
        for (int edge = 0; edge < size; edge++) {
            int u = NautyRecord.low(edges[edge]);
            int v = NautyRecord.high(edges[edge]);
            low[edge] = u;
            high[edge] = v;
            max = Math.max(max, Math.max(++degrees[u], ++degrees[v]));
        }
        maxDegree = max;
        return true;
    }
}
