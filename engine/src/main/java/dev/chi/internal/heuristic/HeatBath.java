package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Samples proper partial colorings at a fixed temperature, with the weight of the uncolored vertices as the energy.
 *
 * <p>A random uncolored vertex takes a color, or stays as it is, with a chance that falls exponentially with the weight that
 * this leaves uncolored. Weights start from the degrees, as in Morgenstern's impasse search, and a little weight keeps passing
 * from all vertices to the uncolored ones. Their total stays, and so does the temperature. That is slower than {@link
 * WeightedSearch} to clear a small hard spot, and gets much further where large cliques overlap all through the graph.
 */
public final class HeatBath {
    private static final int LEAST_WEIGHT = 20;
    private static final int MAX_WEIGHT = 2000;
    private static final double TEMPERATURE = 22.5;
    private static final int DONOR_TRIES = 20;

    /** By the weight left uncolored. The last stands for all heavier ones, and is negligible beside staying. */
    private static final double[] CHANCES = new double[MAX_WEIGHT + 800];

    static {
        Arrays.setAll(CHANCES, weight -> Math.exp(-weight / TEMPERATURE));
    }

    /** How the weights start, and how fast they move. */
    public enum Pace {
        /** For graphs in which degrees say little about which vertices are hard. */
        QUICK(100, 0.6, 40),
        /** For graphs in which they say nearly all. */
        SLOW(100, 1, 10_000);

        private final int meanWeight;
        private final double degreePower;
        private final int movesPerLesson;

        Pace(int meanWeight, double degreePower, int movesPerLesson) {
            this.meanWeight = meanWeight;
            this.degreePower = degreePower;
            this.movesPerLesson = movesPerLesson;
        }
    }

    private final Neighbors neighbors;
    private final Pace pace;
    private final SplittableRandom random;
    private final double[] sums;
    private PartialColoring state;
    private int colorCount;
    private int untilLesson;

    /** Starts from the part of the proper coloring {@code start} that uses the colors below {@code colorCount}. */
    public HeatBath(Neighbors neighbors, int colorCount, int[] start, Pace pace, SplittableRandom random) {
        this.neighbors = neighbors;
        this.pace = pace;
        this.random = random;
        this.colorCount = colorCount;
        this.sums = new double[colorCount];
        this.state = new PartialColoring(neighbors, colorCount, start, firstWeights(neighbors.lists, pace));
    }

    public static long bytesFor(int order, int colorCount) {
        return PartialColoring.bytesFor(order, colorCount) + 8L * colorCount;
    }

    private static int[] firstWeights(int[][] lists, Pace pace) {
        double total = 0;
        for (int[] list : lists) {
            total += Math.pow(list.length + 1, pace.degreePower);
        }
        int[] weights = new int[lists.length];
        for (int v = 0; v < weights.length; v++) {
            double share = Math.pow(lists[v].length + 1, pace.degreePower) / total;
            weights[v] = (int) Math.min(MAX_WEIGHT, 1 + share * pace.meanWeight * weights.length);
        }
        return weights;
    }

    public int colorCount() {
        return colorCount;
    }

    /** Goes on with fewer colors, from a proper coloring and the weights that it has learned. */
    public void aimAt(int fewerColors, int[] start) {
        colorCount = fewerColors;
        state = new PartialColoring(neighbors, fewerColors, start, state.weights);
    }

    /** How close it has come with this number of colors. */
    public int fewestUncolored() {
        return state.fewestUncolored;
    }

    /** The colors so far, -1 for none. */
    public int[] colors() {
        return state.colors.clone();
    }

    /** Makes at most {@code moves} moves, and says whether every vertex is colored. */
    public boolean run(int moves) {
        Cost.COLOR_CHOICE.spend(moves * (colorCount + 8L));
        for (int i = 0; i < moves && state.uncoloredCount > 0; i++) {
            if (--untilLesson < 0) {
                untilLesson = pace.movesPerLesson;
                learn();
            }
            move();
        }
        return state.uncoloredCount == 0;
    }

    private void move() {
        int slot = below(state.uncoloredCount);
        int vertex = state.uncolored[slot];
        EvictionCosts costs = state.costs;
        double sum = 0;
        for (int color = 0; color < colorCount; color++) {
            sum += CHANCES[Math.min(CHANCES.length - 1, costs.of(vertex, color))];
            sums[color] = sum;
        }
        double draw = random.nextDouble() * (sum + CHANCES[state.weights[vertex]]);
        if (draw < sum) {
            int color = 0;
            while (sums[color] <= draw) {
                color++;
            }
            state.place(slot, color);
        }
    }

    private void learn() {
        int vertex = state.uncolored[below(state.uncoloredCount)];
        for (int tries = 0; tries < DONOR_TRIES && state.weights[vertex] < MAX_WEIGHT; tries++) {
            int donor = below(state.weights.length);
            if (state.weights[donor] > LEAST_WEIGHT) {
                state.addWeight(vertex, 1);
                state.addWeight(donor, -1);
                return;
            }
        }
    }

    private int below(int bound) {
        return (int) (((random.nextInt() & 0xFFFFFFFFL) * bound) >>> 32);
    }
}
