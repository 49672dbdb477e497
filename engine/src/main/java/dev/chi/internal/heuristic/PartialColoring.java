package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
import java.util.Arrays;

/**
 * A proper coloring of some vertices, with a positive weight for each vertex. A vertex that takes a color evicts its neighbors
 * of that color, so it stays proper whatever the weights. One thread at a time may use it.
 */
final class PartialColoring {
    static final int UNCOLORED = -1;
    private static final int NONE = -1;

    /** The searches read these arrays, and change them only through the methods. */
    final int[] colors;

    final int[] weights;

    /** In the first {@link #uncoloredCount} slots. */
    final int[] uncolored;

    final EvictionCosts costs;
    int uncoloredCount;
    int fewestUncolored;

    private final Neighbors neighbors;

    /** The classes as linked lists, which are kept up for a dense graph only. */
    private final int[] firstOfColor;

    private final int[] nextOfColor;

    /** The part of the proper coloring {@code start} that uses the colors below {@code colorCount}. Takes over the weights. */
    PartialColoring(Neighbors neighbors, int colorCount, int[] start, int[] weights) {
        int order = neighbors.order();
        this.neighbors = neighbors;
        this.weights = weights;
        this.colors = new int[order];
        this.costs = EvictionCosts.of(neighbors, colorCount);
        this.firstOfColor = new int[colorCount];
        this.nextOfColor = new int[order];
        this.uncolored = new int[order];
        Arrays.fill(firstOfColor, NONE);
        for (int v = 0; v < order; v++) {
            colors[v] = start[v] < colorCount ? start[v] : UNCOLORED;
            if (colors[v] == UNCOLORED) {
                uncolored[uncoloredCount++] = v;
            } else {
                link(v);
            }
        }
        fewestUncolored = uncoloredCount;
        if (!chargeAll()) {
            lighten();
        }
    }

    static long bytesFor(int order, int colorCount) {
        return order * (4L * colorCount + 20);
    }

    /** Colors the vertex in this slot. Returns the first slot of those that it has evicted, which fill the last slots. */
    int place(int slot, int color) {
        int vertex = uncolored[slot];
        uncolored[slot] = uncolored[--uncoloredCount];
        int firstEvicted = uncoloredCount;
        if (costs.of(vertex, color) != 0) {
            if (neighbors.dense()) {
                evictFromClass(vertex, color);
            } else {
                evictFromList(vertex, color);
            }
        }
        Cost.NEIGHBOR.spend((2L + uncoloredCount - firstEvicted) * neighbors.steps(vertex));
        colors[vertex] = color;
        link(vertex);
        fewestUncolored = Math.min(fewestUncolored, uncoloredCount);
        if (!costs.charge(vertex, color, weights[vertex])) {
            lighten();
        }
        return firstEvicted;
    }

    /** Changes a weight, which must stay positive. That is free for an uncolored vertex. */
    void addWeight(int vertex, int change) {
        weights[vertex] += change;
        if (colors[vertex] != UNCOLORED && !costs.charge(vertex, colors[vertex], change)) {
            lighten();
        }
    }

    private void evictFromList(int vertex, int color) {
        for (int other : neighbors.lists[vertex]) {
            if (colors[other] == color) {
                evict(other, color);
                if (costs.of(vertex, color) == 0) {
                    return;
                }
            }
        }
    }

    private void evictFromClass(int vertex, int color) {
        char[] row = neighbors.rows[vertex];
        int member = firstOfColor[color];
        firstOfColor[color] = NONE;
        while (member != NONE) {
            int next = nextOfColor[member];
            if (row[member] == 0) {
                link(member);
            } else {
                evict(member, color);
            }
            member = next;
        }
    }

    private void link(int vertex) {
        nextOfColor[vertex] = firstOfColor[colors[vertex]];
        firstOfColor[colors[vertex]] = vertex;
    }

    private void evict(int vertex, int color) {
        colors[vertex] = UNCOLORED;
        uncolored[uncoloredCount++] = vertex;
        costs.charge(vertex, color, -weights[vertex]);
    }

    /** Halves all weights until the costs are exact again. They are when every weight is 1. */
    private void lighten() {
        do {
            Arrays.setAll(weights, v -> (weights[v] + 1) / 2);
        } while (!chargeAll());
    }

    private boolean chargeAll() {
        Cost.NEIGHBOR.spend((long) colors.length * (firstOfColor.length + neighbors.steps(0)));
        costs.clear();
        boolean fit = true;
        for (int v = 0; v < colors.length && fit; v++) {
            fit = colors[v] == UNCOLORED || costs.charge(v, colors[v], weights[v]);
        }
        return fit;
    }
}
