package dev.chi.cli;

import dev.chi.batch.Outcome;
import dev.chi.graph.Graph;

/** The edges in the order of an edge coloring: by their lower end, then by their higher one. */
final class EdgeEnds {
    private final int[] ends;

    EdgeEnds(Outcome outcome) {
        this(outcome.graph().orElseThrow());
    }

    EdgeEnds(Graph graph) {
        ends = new int[(int) (2 * graph.size())];
        int at = 0;
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    ends[at++] = u;
                    ends[at++] = v;
                }
            }
        }
    }

    int count() {
        return ends.length / 2;
    }

    int low(int edge) {
        return ends[2 * edge];
    }

    int high(int edge) {
        return ends[2 * edge + 1];
    }
}
