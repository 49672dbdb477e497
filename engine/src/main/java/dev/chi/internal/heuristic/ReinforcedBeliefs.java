package dev.chi.internal.heuristic;

import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Belief propagation along the edges, which finds colorings that are hidden in random graphs where local search stays in the
 * noise. Each vertex tells each neighbor how likely it is to lack each color, going by what the others tell it. It also leans
 * toward its own last belief, more with each sweep, until every vertex has made up its mind. It proves nothing.
 */
public final class ReinforcedBeliefs {
    /** At the last sweep, a belief is multiplied by the one before to this power. */
    private static final double LAST_LEANING = 0.3;

    /** No message is 0, so that each can be divided out of a belief again. */
    private static final double LEAST_MESSAGE = 1e-9;

    /** So many of the least messages do not make a product underflow. */
    private static final int MESSAGES_PER_SCALING = 16;

    private static final int REPAIRS_PER_VERTEX = 2;

    private final SplittableRandom random;
    private final int[][] neighbors;
    private final int colorCount;
    private final int sweeps;

    /** At {@code [v][i * colorCount + c]}: how likely v's ith neighbor is to lack the color c. */
    private final float[][] messages;

    /** At {@code [v][i]}: the rank of v among the neighbors of its ith. */
    private final int[][] ranks;

    private final double[][] beliefs;
    private final double[] without;
    private final int[] colors;
    private int swept;

    /** The lists of neighbors are sorted. It gives up after so many sweeps, and the more there are, the slower it leans. */
    public ReinforcedBeliefs(Neighbors graph, int colorCount, int sweeps, SplittableRandom random) {
        this.random = random;
        this.neighbors = graph.lists;
        this.colorCount = colorCount;
        this.sweeps = sweeps;
        this.messages = new float[graph.order()][];
        this.ranks = new int[graph.order()][];
        this.beliefs = new double[graph.order()][colorCount];
        this.without = new double[colorCount];
        this.colors = new int[graph.order()];
        int[] met = new int[graph.order()];
        for (int v = 0; v < colors.length; v++) {
            ranks[v] = Arrays.stream(neighbors[v]).map(other -> met[other]++).toArray();
            messages[v] = new float[neighbors[v].length * colorCount];
            Cost.MESSAGE.spend(messages[v].length);
            for (int i = 0; i < messages[v].length; i++) {
                messages[v][i] = (float) (1 - random.nextDouble() / colorCount);
            }
        }
    }

    public static long bytesFor(int order, long size, int colorCount) {
        return 8 * size * (colorCount + 1)
                + order * (8L * colorCount + 80)
                + WeightedSearch.bytesFor(order, colorCount);
    }

    public boolean exhausted() {
        return swept >= sweeps;
    }

    /** The coloring, once {@link #sweep} has returned true. */
    public int[] colors() {
        return colors.clone();
    }

    /** Renews every message, and says whether it has a proper coloring. It must not be {@link #exhausted}. */
    public boolean sweep() {
        double leaning = LAST_LEANING * swept++ / sweeps;
        boolean proper = true;
        for (int v = 0; v < colors.length; v++) {
            Cost.MESSAGE.spend((neighbors[v].length + 8L) * (colorCount + 2));
            believe(v, leaning);
            for (int i = 0; i < neighbors[v].length; i++) {
                tell(v, i);
                proper &= neighbors[v][i] > v || colors[neighbors[v][i]] != colors[v];
            }
        }
        return proper || (exhausted() && repair());
    }

    /** Beliefs that have found the hidden coloring of a large graph often leave a few faults, which local search mends. */
    private boolean repair() {
        for (int v = 0; v < colors.length; v++) {
            for (int other : neighbors[v]) {
                colors[v] = colors[v] == colors[other] ? colorCount : colors[v];
            }
        }
        WeightedSearch search = new WeightedSearch(
                Neighbors.sparse(neighbors), colorCount, colors, WeightedSearch.Style.GREEDY, random);
        boolean mended = search.run(REPAIRS_PER_VERTEX * colors.length);
        System.arraycopy(search.colors(), 0, colors, 0, colors.length);
        return mended;
    }

    private void believe(int vertex, double leaning) {
        double[] belief = beliefs[vertex];
        float[] heard = messages[vertex];
        for (int color = 0; color < colorCount; color++) {
            belief[color] = Math.pow(belief[color] + LEAST_MESSAGE, leaning);
        }
        for (int i = 0; i < neighbors[vertex].length; i++) {
            for (int color = 0; color < colorCount; color++) {
                belief[color] *= heard[i * colorCount + color];
            }
            if ((i + 1) % MESSAGES_PER_SCALING == 0) {
                scale(belief);
            }
        }
        colors[vertex] = scale(belief);
    }

    /** Makes the highest 1, and returns its color. */
    private static int scale(double[] belief) {
        int best = 0;
        for (int color = 1; color < belief.length; color++) {
            best = belief[color] > belief[best] ? color : best;
        }
        double factor = 1 / belief[best];
        for (int color = 0; color < belief.length; color++) {
            belief[color] *= factor;
        }
        return best;
    }

    private void tell(int vertex, int rank) {
        double total = 0;
        for (int color = 0; color < colorCount; color++) {
            without[color] = beliefs[vertex][color] / messages[vertex][rank * colorCount + color];
            total += without[color];
        }
        float[] told = messages[neighbors[vertex][rank]];
        double factor = 1 / total;
        for (int color = 0, at = ranks[vertex][rank] * colorCount; color < colorCount; color++) {
            told[at + color] = (float) (1 - without[color] * factor + LEAST_MESSAGE);
        }
    }
}
