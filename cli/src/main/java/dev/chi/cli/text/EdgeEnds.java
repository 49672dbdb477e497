package dev.chi.cli.text;

import dev.chi.graph.Graph;

/** The edges in the order of an edge coloring: by their lower end, then by their higher one. */
public final class EdgeEnds {
    private final int[] ends;

    public EdgeEnds(Graph graph) {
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

    /** The ends of one edge after another. It is not a copy. */
    public int[] all() {
        return ends;
    }

    public int count() {
        return ends.length / 2;
    }

    public int low(int edge) {
        return ends[2 * edge];
    }

    public int high(int edge) {
        return ends[2 * edge + 1];
    }
}
