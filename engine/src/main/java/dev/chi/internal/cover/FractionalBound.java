package dev.chi.internal.cover;

import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The fractional chromatic number by column generation.
 *
 * <p>Each round solves the {@link VertexWeightProgram} over the sets known, scales its weights to integers, and looks
 * for independent sets that are too heavy under them. Whenever that search is exhaustive it has proven the exact weight
 * of the heaviest set, which makes a {@link Weighting}. No floating-point number enters the proof.
 */
public final class FractionalBound {
    private static final int SCALE = 1 << 20;
    /** Sets up to this weight count as fitting, so that rounding errors end the rounds instead of prolonging them. */
    private static final long TOLERATED = SCALE + 16;

    private static final int POOL_PER_VERTEX = 5;
    private static final int POLLS_FOR_BETTER_SETS = 200;

    private final BitGraph graph;
    private final List<long[]> pool = new ArrayList<>();
    private final int firstSets;
    private final PriorityQueue<Column> heaviest = new PriorityQueue<>(Comparator.comparingLong(c -> c.weight));
    private int[] weights = {};
    private long heaviestWeight;
    private int polls;
    private double ceiling = Double.POSITIVE_INFINITY;
    private @Nullable HeavySets pricing;
    private @Nullable Weighting best;

    private static final class Column {
        final long[] set;
        final long weight;

        Column(long[] set, long weight) {
            this.set = set;
            this.weight = weight;
        }
    }

    /** Starts from the classes of a proper coloring of a graph with at least one vertex. */
    public FractionalBound(BitGraph graph, int[] colors) {
        this.graph = graph;
        for (int[] members : ColorClasses.of(colors)) {
            long[] set = new long[graph.words()];
            for (int vertex : members) {
                Bits.set(set, 0, vertex);
            }
            pool.add(set);
        }
        firstSets = pool.size();
    }

    public static long bytesFor(int order) {
        return VertexWeightProgram.bytesFor(order, (POOL_PER_VERTEX + 2) * order);
    }

    /** The best proven weighting so far. */
    public @Nullable Weighting best() {
        return best;
    }

    /** The value of the last program, which the fractional chromatic number does not exceed. */
    public double ceiling() {
        return ceiling;
    }

    /**
     * Works on one round until {@code pause}. A linear program cannot pause, and is given up after {@code millis}.
     *
     * @return whether there is nothing more to do
     */
    public boolean run(BooleanSupplier pause, long millis) {
        HeavySets search = pricing == null ? startRound(millis) : pricing;
        if (search == null) {
            return true;
        }
        pricing = search;
        boolean exhaustive = search.run(() -> hasEnough() || pause.getAsBoolean());
        if (exhaustive) {
            Weighting proven = new Weighting(weights, heaviestWeight);
            best = best == null || proven.ratio() > best.ratio() ? proven : best;
            if (heaviest.isEmpty()) {
                return true;
            }
        }
        if (exhaustive || polls > POLLS_FOR_BETTER_SETS) {
            replaceColumns();
            pricing = null;
        }
        return false;
    }

    private boolean hasEnough() {
        return !heaviest.isEmpty() && ++polls > POLLS_FOR_BETTER_SETS;
    }

    private @Nullable HeavySets startRound(long millis) {
        double[] solution = VertexWeightProgram.solve(graph.order(), pool, millis);
        if (solution == null) {
            return null;
        }
        ceiling = Arrays.stream(solution).sum();
        weights = Arrays.stream(solution)
                .mapToInt(weight -> (int) (Math.min(weight, 1) * SCALE))
                .toArray();
        heaviestWeight = TOLERATED;
        polls = 0;
        return new HeavySets(graph, weights, TOLERATED + 1, this::keep);
    }

    /** Keeps the heaviest sets. The threshold never passes the heaviest so far, so the heaviest of all is found. */
    private long keep(long[] set, long weight) {
        heaviestWeight = Math.max(heaviestWeight, weight);
        heaviest.add(new Column(set.clone(), weight));
        if (heaviest.size() <= graph.order()) {
            return TOLERATED + 1;
        }
        return heaviest.remove().weight + 1;
    }

    /** Adds the new sets, after dropping the lightest old ones. The first sets stay, so every vertex has one. */
    private void replaceColumns() {
        List<long[]> later = pool.subList(firstSets, pool.size());
        List<long[]> kept = later.stream()
                .map(set -> new Column(set, weightOf(set)))
                .sorted(Comparator.comparingLong(column -> -column.weight))
                .limit((long) POOL_PER_VERTEX * graph.order())
                .map(column -> column.set)
                .toList();
        later.clear();
        pool.addAll(kept);
        heaviest.forEach(column -> pool.add(column.set));
        heaviest.clear();
    }

    private long weightOf(long[] set) {
        long weight = 0;
        for (int vertex : Bits.members(set, 0, set.length)) {
            weight += weights[vertex];
        }
        return weight;
    }
}
