package dev.chi.internal.io.table;

import java.util.Arrays;

/** How often each vertex of an edge list stands in each of its two columns. */
final class Sides {
    private int[] counts = new int[64];

    private int lastSource = -1;
    private int lastTarget = -1;

    void add(int source, int target) {
        int needed = 2 * Math.max(source, target) + 2;
        if (needed > counts.length) {
            counts = Arrays.copyOf(counts, Math.max(needed, 2 * counts.length));
        }
        counts[2 * source]++;
        counts[2 * target + 1]++;
    }

    void setLastRow(int source, int target) {
        lastSource = source;
        lastTarget = target;
    }

    boolean isInLastRow(int vertex) {
        return vertex == lastSource || vertex == lastTarget;
    }

    int asSource(int vertex) {
        return 2 * vertex < counts.length ? counts[2 * vertex] : 0;
    }

    int asTarget(int vertex) {
        return 2 * vertex + 1 < counts.length ? counts[2 * vertex + 1] : 0;
    }
}
