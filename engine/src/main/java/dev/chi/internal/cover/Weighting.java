package dev.chi.internal.cover;

import java.util.Arrays;

/**
 * Integer vertex weights, and a proven limit on the weight of an independent set. The classes of a coloring share the
 * total weight and none exceeds the limit, so there are at least total / limit of them. With unit weights that is n over
 * the independence number; with the best weights it is the fractional chromatic number.
 */
public final class Weighting {
    private final int[] weights;
    private final long total;
    private final long limit;

    /** No independent set may weigh more than the positive {@code limit}. */
    public Weighting(int[] weights, long limit) {
        this.weights = weights;
        this.total = Arrays.stream(weights).asLongStream().sum();
        this.limit = limit;
    }

    /** Weights under which a set weighs its size. */
    public static int[] ones(int order) {
        int[] ones = new int[order];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Read only. */
    public int[] weights() {
        return weights;
    }

    public long limit() {
        return limit;
    }

    public double ratio() {
        return (double) total / limit;
    }

    /** The fewest colors that the count allows. */
    public int bound() {
        return (int) ((total + limit - 1) / limit);
    }

    /** The same weights with the highest limit that keeps the bound, which is at least 2. */
    Weighting loosened() {
        return new Weighting(weights, (total - 1) / (bound() - 1));
    }

    /** By how much the classes of a coloring with this many colors fall short of the limit, all together. */
    public long slack(int colors) {
        return colors * limit - total;
    }
}
