package dev.chi.internal.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search over proper partial colorings with a fixed number of colors.
 *
 * <p>A move colors an uncolored vertex and uncolors its neighbors of that color, choosing the least weight to evict.
 * Vertices gain weight while they are uncolored, so the search learns which vertices are hard and stops
 * evicting them. Only colored vertices enter the cost table, which makes a weight change free.
 */
public final class WeightedSearch {
    private static final int UNCOLORED = -1;
    private static final int NONE = -1;
    private static final int MAX_GAINERS = 256;

    /** How a move is chosen and how fast the weights move. Each style solves graphs on which the others stall. */
    public enum Style {
        /** The better of two uncolored vertices moves, and all uncolored ones gain weight after every move. */
        STEADY(2, 10, 1),
        /** The best uncolored vertex moves, and one gains weight at a local minimum only. */
        GREEDY(64, 10, 1),
        /** The best of three moves, and the weights start high, so that a gain counts for little. */
        CAUTIOUS(3, 10, 1000),
        /** A random uncolored vertex moves, with a short tabu. */
        RESTLESS(1, 3, 1);

        private final int sample;
        private final int tenure;
        private final int firstWeight;

        Style(int sample, int tenure, int firstWeight) {
            this.sample = sample;
            this.tenure = tenure;
            this.firstWeight = firstWeight;
        }
    }

    private final Neighbors neighbors;
    private final int colorCount;
    private final Style style;
    private final SplittableRandom random;
    private final int[] colors;
    private final int[] weights;
    private final EvictionCosts costs;

    /** The classes as linked lists, which are kept for a dense graph only. */
    private final int[] firstOfColor;

    private final int[] nextOfColor;
    private final int[] tabuUntil;
    private final int[] uncolored;
    private int uncoloredCount;
    private int fewestUncolored;
    private int clock;

    /** Starts from the part of the proper coloring {@code start} that uses the colors below {@code colorCount}. */
    public WeightedSearch(int[][] neighbors, int colorCount, int[] start, Style style, SplittableRandom random) {
        this(Neighbors.sparse(neighbors), colorCount, start, style, random);
    }

    /** As above, and faster on a dense graph. */
    public WeightedSearch(Neighbors neighbors, int colorCount, int[] start, Style style, SplittableRandom random) {
        int order = neighbors.order();
        this.neighbors = neighbors;
        this.colorCount = colorCount;
        this.style = style;
        this.random = random;
        this.colors = new int[order];
        this.weights = new int[order];
        this.costs = EvictionCosts.of(neighbors, colorCount);
        this.firstOfColor = new int[colorCount];
        this.nextOfColor = new int[order];
        this.tabuUntil = new int[order * colorCount];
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
        Arrays.fill(weights, style.firstWeight);
        if (!chargeAll()) {
            lighten();
        }
    }

    public static long bytesFor(int order, int colorCount) {
        return order * (8L * colorCount + 20);
    }

    /** How close it has come. */
    public int fewestUncolored() {
        return fewestUncolored;
    }

    /** For each vertex, a measure of how long it has been uncolored. */
    public int[] weights() {
        return weights.clone();
    }

    /** The colors so far, -1 for none. */
    public int[] colors() {
        return colors.clone();
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. One search allows 2³⁰ moves. */
    public boolean run(int moves) {
        for (int i = 0; i < moves && uncoloredCount > 0; i++) {
            move();
            fewestUncolored = Math.min(fewestUncolored, uncoloredCount);
        }
        return uncoloredCount == 0;
    }

    private void move() {
        clock++;
        int bestDelta = Integer.MAX_VALUE;
        int bestSlot = -1;
        int bestColor = -1;
        int ties = 0;
        int sample = Math.min(uncoloredCount, style.sample);
        int slot = random.nextInt(uncoloredCount);
        for (int i = 0; i < sample; i++, slot = nextSlot(slot)) {
            int vertex = uncolored[slot];
            int weight = weights[vertex];
            for (int color = 0; color < colorCount; color++) {
                int cost = costs.of(vertex, color);
                int delta = cost - weight;
                if (delta <= bestDelta && (tabuUntil[vertex * colorCount + color] < clock || cost == 0)) {
                    ties = delta < bestDelta ? 1 : ties + 1;
                    if (ties == 1 || random.nextInt(ties) == 0) {
                        bestDelta = delta;
                        bestSlot = slot;
                        bestColor = color;
                    }
                }
            }
        }
        if (bestSlot >= 0) {
            place(bestSlot, bestColor);
        }
        if (uncoloredCount > 0 && (style != Style.GREEDY || bestDelta >= 0)) {
            gainWeight(style == Style.GREEDY ? 1 : Math.min(uncoloredCount, MAX_GAINERS));
        }
    }

    private void gainWeight(int count) {
        for (int i = 0, slot = random.nextInt(uncoloredCount); i < count; i++, slot = nextSlot(slot)) {
            weights[uncolored[slot]]++;
        }
    }

    private int nextSlot(int slot) {
        return slot + 1 == uncoloredCount ? 0 : slot + 1;
    }

    private void place(int slot, int color) {
        int vertex = uncolored[slot];
        uncolored[slot] = uncolored[--uncoloredCount];
        if (neighbors.dense()) {
            evictFromClass(vertex, color);
        } else {
            for (int other : neighbors.lists[vertex]) {
                if (colors[other] == color) {
                    evict(other, color);
                }
            }
        }
        colors[vertex] = color;
        link(vertex);
        if (!costs.charge(vertex, color, weights[vertex])) {
            lighten();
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
        tabuUntil[vertex * colorCount + color] = clock + 1 + random.nextInt(style.tenure);
        costs.charge(vertex, color, -weights[vertex]);
    }

    /** Halves all weights until the costs fit. They do when every weight is 1. */
    private void lighten() {
        do {
            Arrays.setAll(weights, v -> (weights[v] + 1) / 2);
        } while (!chargeAll());
    }

    private boolean chargeAll() {
        costs.clear();
        boolean fit = true;
        for (int v = 0; v < colors.length && fit; v++) {
            fit = colors[v] == UNCOLORED || costs.charge(v, colors[v], weights[v]);
        }
        return fit;
    }
}
