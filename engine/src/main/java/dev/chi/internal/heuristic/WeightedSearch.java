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

    private final int[][] neighbors;
    private final int colorCount;
    private final Style style;
    private final SplittableRandom random;
    /** Keeps every sum of neighbors' weights within an int. */
    private final int maxWeight;

    private final int[] colors;
    private final int[] weights;
    /** At {@code v * colorCount + c}: the weight of v's neighbors of color c. */
    private final int[] costs;

    private final int[] tabuUntil;
    private final int[] uncolored;
    private int uncoloredCount;
    private int fewestUncolored;
    private int clock;

    /** Starts from the part of the proper coloring {@code start} that uses the colors below {@code colorCount}. */
    public WeightedSearch(int[][] neighbors, int colorCount, int[] start, Style style, SplittableRandom random) {
        int order = neighbors.length;
        this.neighbors = neighbors;
        this.colorCount = colorCount;
        this.style = style;
        this.random = random;
        int maxDegree =
                Arrays.stream(neighbors).mapToInt(list -> list.length).max().orElse(0);
        this.maxWeight = Integer.MAX_VALUE / (maxDegree + 2);
        this.colors = new int[order];
        this.weights = new int[order];
        this.costs = new int[order * colorCount];
        this.tabuUntil = new int[order * colorCount];
        this.uncolored = new int[order];
        for (int v = 0; v < order; v++) {
            colors[v] = start[v] < colorCount ? start[v] : UNCOLORED;
            if (colors[v] == UNCOLORED) {
                uncolored[uncoloredCount++] = v;
            }
        }
        fewestUncolored = uncoloredCount;
        Arrays.fill(weights, Math.min(style.firstWeight, maxWeight / 2));
        chargeAll();
    }

    public static long bytesFor(int order, int colorCount) {
        return order * (8L * colorCount + 12);
    }

    /** How close it has come. */
    public int fewestUncolored() {
        return fewestUncolored;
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
            int row = uncolored[slot] * colorCount;
            int weight = weights[uncolored[slot]];
            for (int color = 0; color < colorCount; color++) {
                int delta = costs[row + color] - weight;
                if (delta <= bestDelta && (tabuUntil[row + color] < clock || costs[row + color] == 0)) {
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
        boolean tooHeavy = false;
        for (int i = 0, slot = random.nextInt(uncoloredCount); i < count; i++, slot = nextSlot(slot)) {
            tooHeavy |= ++weights[uncolored[slot]] > maxWeight;
        }
        if (tooHeavy) {
            Arrays.setAll(weights, v -> weights[v] / 2 + 1);
            chargeAll();
        }
    }

    private int nextSlot(int slot) {
        return slot + 1 == uncoloredCount ? 0 : slot + 1;
    }

    private void place(int slot, int color) {
        int vertex = uncolored[slot];
        uncolored[slot] = uncolored[--uncoloredCount];
        colors[vertex] = color;
        int weight = weights[vertex];
        for (int other : neighbors[vertex]) {
            costs[other * colorCount + color] += weight;
            if (colors[other] == color) {
                colors[other] = UNCOLORED;
                uncolored[uncoloredCount++] = other;
                tabuUntil[other * colorCount + color] = clock + 1 + random.nextInt(style.tenure);
                charge(other, color, -weights[other]);
            }
        }
    }

    private void charge(int vertex, int color, int weight) {
        for (int other : neighbors[vertex]) {
            costs[other * colorCount + color] += weight;
        }
    }

    private void chargeAll() {
        Arrays.fill(costs, 0);
        for (int v = 0; v < colors.length; v++) {
            if (colors[v] != UNCOLORED) {
                charge(v, colors[v], weights[v]);
            }
        }
    }
}
