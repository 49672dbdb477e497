package dev.chi.graph;

import java.util.function.IntConsumer;

/** The k-element subsets of {@code 0 .. n - 1}, numbered in colexicographic order: the vertices of a Kneser graph. */
final class Subsets {
    private final int n;
    private final int k;

    /** {@code weight[i][e]} is what element e adds to a subset's number when it is the subset's i-th smallest. */
    private final int[][] weight;

    Subsets(int n, int k) {
        this.n = n;
        this.k = k;
        this.weight = new int[k][n];
        for (int i = 0; i < k; i++) {
            for (int element = 0; element < n; element++) {
                weight[i][element] = (int) count(element, i + 1);
            }
        }
    }

    /** The binomial coefficient: exact while it is below 2^31, and possibly infinite above that. */
    static double count(int n, int k) {
        double count = k > n ? 0 : 1;
        for (int i = 0; i < Math.min(k, n - k) && Double.isFinite(count); i++) {
            count = count * (n - i) / (i + 1);
        }
        return count;
    }

    /** Adds an edge between every two disjoint subsets. */
    void joinDisjoint(GraphBuilder graph) {
        boolean[] taken = new boolean[n];
        choose(
                0,
                0,
                0,
                taken,
                first -> choose(0, 0, 0, taken, second -> {
                    if (first < second) {
                        graph.addEdge(first, second);
                    }
                }));
    }

    /** Reports the number of every subset that avoids {@code taken}, with its own elements marked meanwhile. */
    private void choose(int chosen, int from, int number, boolean[] taken, IntConsumer action) {
        if (chosen == k) {
            action.accept(number);
            return;
        }
        for (int element = from; element <= n - (k - chosen); element++) {
            if (!taken[element]) {
                taken[element] = true;
                choose(chosen + 1, element + 1, number + weight[chosen][element], taken, action);
                taken[element] = false;
            }
        }
    }
}
