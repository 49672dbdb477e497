package dev.chi.internal.corneilgraham.thesis;

import dev.chi.internal.corneilgraham.thesis.ThesisReduction.Pair;

/** "Choose non-adjacent vertices x and y" of a cluster (II.3 and II.5). The choice affects only the speed. */
final class MissingEdge {
    /** The cluster is a clique. */
    static final int NONE = -1;

    /** From this many added edges on, the listing takes α to be right and aims for cliques. */
    static final int LEFTS_SWITCH = 3;

    private MissingEdge() {}

    /** The pair as one number for {@link #x} and {@link #y}, or {@link #NONE}. */
    static int choose(Frame graph, Pair rule) {
        return switch (rule) {
            case SWITCH -> byClusterDegree(graph, graph.lefts < LEFTS_SWITCH ? 1 : -1);
            case MOST_COMMON -> byCommonNeighbors(graph, 1);
            case FEWEST_COMMON -> byCommonNeighbors(graph, -1);
        };
    }

    /** Any missing edge of a graph that is not complete. */
    static int any(Frame graph) {
        int x = graph.nextPresent(0);
        while (graph.degreeIn(graph.present, x) == graph.order - 1) {
            x = graph.nextPresent(x + 1);
        }
        int y = graph.nextPresent(x + 1);
        while (graph.adjacent(x, y)) {
            y = graph.nextPresent(y + 1);
        }
        return pair(x, y);
    }

    static int x(int pair) {
        return pair >>> 16;
    }

    static int y(int pair) {
        return pair & 0xFFFF;
    }

    private static int pair(int x, int y) {
        return (x << 16) | y;
    }

    /** The listing's stand-in for common neighbors: the highest degrees in the cluster (sign 1), or the lowest (-1). */
    private static int byClusterDegree(Frame graph, int sign) {
        int x = extremeDegree(graph, sign, NONE);
        return x == NONE ? NONE : pair(x, extremeDegree(graph, sign, x));
    }

    private static int extremeDegree(Frame graph, int sign, int partner) {
        int best = NONE;
        int bestScore = Integer.MIN_VALUE;
        for (int i = 0; i < graph.clusterSize; i++) {
            int v = graph.cluster[i];
            int degree = graph.degreeIn(graph.inCluster, v);
            boolean eligible =
                    partner == NONE ? degree < graph.clusterSize - 1 : v != partner && !graph.adjacent(partner, v);
            if (eligible && sign * degree > bestScore) {
                best = v;
                bestScore = sign * degree;
            }
        }
        return best;
    }

    private static int byCommonNeighbors(Frame graph, int sign) {
        int best = NONE;
        int bestScore = Integer.MIN_VALUE;
        for (int i = 0; i < graph.clusterSize; i++) {
            for (int j = i + 1; j < graph.clusterSize; j++) {
                int x = graph.cluster[i];
                int y = graph.cluster[j];
                int score =
                        graph.adjacent(x, y) ? Integer.MIN_VALUE : sign * graph.commonNeighborsIn(graph.present, x, y);
                if (score > bestScore) {
                    best = pair(x, y);
                    bestScore = score;
                }
            }
        }
        return best;
    }
}
