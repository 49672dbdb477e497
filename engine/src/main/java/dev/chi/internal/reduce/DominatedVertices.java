package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Budget;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Removes each vertex whose remaining neighbors are all adjacent to another remaining vertex. The two are not adjacent,
 * as no vertex is its own neighbor, so the dominated one can always share the other's color.
 */
final class DominatedVertices {
    private DominatedVertices() {}

    /**
     * Works on {@code core}, whose vertex i is the ascending {@code vertices[i]} of the graph being peeled. It goes round the vertices,
     * and looks again only at one that has lost a neighbor, since nothing else can make it dominated.
     */
    static void remove(Graph core, int[] vertices, Peeling peeling, Budget budget) {
        BitGraph matrix = BitGraph.of(core);
        long[] present = Bits.all(core.order());
        long[] dominators = new long[matrix.words()];
        int seen = peeling.removedCount();
        BitSet pending = new BitSet();
        pending.set(0, core.order());
        for (int v = 0, looks = 0; !pending.isEmpty() && (looks % 64 != 0 || !budget.spent()); looks++) {
            int later = pending.nextSetBit(v);
            v = later >= 0 ? later : pending.nextSetBit(0);
            pending.clear(v);
            if (!peeling.gone(vertices[v]) && dominated(core, matrix, present, v, dominators)) {
                peeling.remove(vertices[v]);
                for (; seen < peeling.removedCount(); seen++) {
                    int removed = Arrays.binarySearch(vertices, peeling.removedAt(seen));
                    Bits.clear(present, 0, removed);
                    Arrays.stream(core.neighbors(removed)).forEach(pending::set);
                }
            }
        }
    }

    private static boolean dominated(Graph core, BitGraph matrix, long[] present, int vertex, long[] dominators) {
        int words = dominators.length;
        long[] rows = matrix.rows();
        System.arraycopy(present, 0, dominators, 0, words);
        Bits.clear(dominators, 0, vertex);
        for (int rank = 0, degree = core.degree(vertex); rank < degree; rank++) {
            int neighbor = core.neighbor(vertex, rank);
            if (Bits.has(present, 0, neighbor)) {
                long any = 0;
                for (int w = 0; w < words; w++) {
                    dominators[w] &= rows[neighbor * words + w];
                    any |= dominators[w];
                }
                if (any == 0) {
                    return false;
                }
            }
        }
        return Bits.next(dominators, 0, words, 0) >= 0;
    }
}
