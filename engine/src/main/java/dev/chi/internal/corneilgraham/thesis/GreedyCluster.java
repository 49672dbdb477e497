package dev.chi.internal.corneilgraham.thesis;

import dev.chi.internal.search.Bits;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** An alternative that II.5 invites: add the vertex with the most neighbors in the cluster, and then in the graph. */
final class GreedyCluster implements ClusterFinder {
    private final int[] score;

    GreedyCluster(int capacity) {
        score = new int[capacity];
    }

    @Override
    public boolean find(Frame graph, int alpha, BooleanSupplier stop) {
        Arrays.fill(score, Integer.MIN_VALUE);
        for (int v = graph.nextPresent(0); v >= 0; v = graph.nextPresent(v + 1)) {
            score[v] = graph.degreeIn(graph.present, v);
        }
        for (int size = 0; size < alpha; size++) {
            int best = 0;
            for (int v = 1; v < score.length; v++) {
                best = score[v] > score[best] ? v : best;
            }
            graph.cluster[size] = best;
            score[best] = Integer.MIN_VALUE;
            for (int v = 0; v < score.length; v++) {
                score[v] += Bits.has(graph.rows, best * graph.words, v) ? graph.order : 0;
            }
            if (graph.words > 1 && stop.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }
}
