package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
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

    private final int colorCount;
    private final Style style;
    private final SplittableRandom random;
    private final PartialColoring state;
    private final int[] tabuUntil;
    private int clock;

    /** Starts from the part of the proper coloring {@code start} that uses the colors below {@code colorCount}. */
    public WeightedSearch(Neighbors neighbors, int colorCount, int[] start, Style style, SplittableRandom random) {
        int order = neighbors.order();
        this.colorCount = colorCount;
        this.style = style;
        this.random = random;
        int[] weights = new int[order];
        Arrays.fill(weights, style.firstWeight);
        this.state = new PartialColoring(neighbors, colorCount, start, weights);
        this.tabuUntil = new int[order * colorCount];
    }

    public static long bytesFor(int order, int colorCount) {
        return PartialColoring.bytesFor(order, colorCount) + 4L * order * colorCount;
    }

    /** How close it has come. */
    public int fewestUncolored() {
        return state.fewestUncolored;
    }

    /** For each vertex, a measure of how long it has been uncolored. */
    public int[] weights() {
        return state.weights.clone();
    }

    /** The colors so far, -1 for none. */
    public int[] colors() {
        return state.colors.clone();
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. One search allows 2³⁰ moves. */
    public boolean run(int moves) {
        for (int i = 0; i < moves && state.uncoloredCount > 0; i++) {
            move();
        }
        return state.uncoloredCount == 0;
    }

    private void move() {
        clock++;
        int bestDelta = Integer.MAX_VALUE;
        int bestSlot = -1;
        int bestColor = -1;
        int ties = 0;
        int sample = Math.min(state.uncoloredCount, style.sample);
        Cost.COLOR_CHOICE.spend(sample * (colorCount + 8L) + Math.min(state.uncoloredCount, MAX_GAINERS));
        int slot = random.nextInt(state.uncoloredCount);
        for (int i = 0; i < sample; i++, slot = nextSlot(slot)) {
            int vertex = state.uncolored[slot];
            int weight = state.weights[vertex];
            for (int color = 0; color < colorCount; color++) {
                int cost = state.costs.of(vertex, color);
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
        if (state.uncoloredCount > 0 && (style != Style.GREEDY || bestDelta >= 0)) {
            gainWeight(style == Style.GREEDY ? 1 : Math.min(state.uncoloredCount, MAX_GAINERS));
        }
    }

    private void gainWeight(int count) {
        for (int i = 0, slot = random.nextInt(state.uncoloredCount); i < count; i++, slot = nextSlot(slot)) {
            state.addWeight(state.uncolored[slot], 1);
        }
    }

    private int nextSlot(int slot) {
        return slot + 1 == state.uncoloredCount ? 0 : slot + 1;
    }

    private void place(int slot, int color) {
        for (int evicted = state.place(slot, color); evicted < state.uncoloredCount; evicted++) {
            tabuUntil[state.uncolored[evicted] * colorCount + color] = clock + 1 + random.nextInt(style.tenure);
        }
    }
}
