package dev.chi.internal.corneilgraham.thesis;

import java.util.function.BooleanSupplier;

/**
 * Heuristic II.4 (iii). If every neighbor of x is a neighbor of y, then x can take y's color in any coloring of the
 * rest, so removing x leaves the chromatic number as it is. That holds whatever α is.
 */
final class FrameDomination {
    private FrameDomination() {}

    /** Removes dominated vertices until there is none, or until {@code stop} says so. */
    static void remove(Frame graph, BooleanSupplier stop) {
        int before;
        do {
            before = graph.order;
            for (int k = graph.nextPresent(0); k >= 0; k = graph.nextPresent(k + 1)) {
                compareWithEarlier(graph, k);
                if (graph.words > 1 && stop.getAsBoolean()) {
                    return;
                }
            }
        } while (graph.order < before);
    }

    private static void compareWithEarlier(Frame graph, int k) {
        for (int l = graph.nextPresent(0); l < k; l = graph.nextPresent(l + 1)) {
            if (dominates(graph, l, k)) {
                graph.delete(k, l);
                return;
            }
            if (dominates(graph, k, l)) {
                graph.delete(l, k);
            }
        }
    }

    /** Adjacent vertices never pass, because y is then a neighbor of x but not of itself. */
    private static boolean dominates(Frame graph, int y, int x) {
        for (int w = 0; w < graph.words; w++) {
            if ((graph.rows[x * graph.words + w] & ~graph.rows[y * graph.words + w] & graph.present[w]) != 0) {
                return false;
            }
        }
        return true;
    }
}
