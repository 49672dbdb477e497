package dev.chi.internal.cover;

import dev.chi.internal.heuristic.ColorClasses;
import dev.chi.internal.search.BitGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.agrona.collections.LongHashSet;

/**
 * Closes in on the best vertex weights, without proving anything. Each round solves the {@link CoverProgram} over the
 * sets known, and a {@link HeavySetWalk} looks for sets that are too heavy under its weights.
 *
 * <p>Those weights swing widely from round to round. So the walk uses a mix of them and the best weights so far, as
 * Wentges proposed. The best weights are those with the highest total over the heaviest set that has been seen.
 */
final class ColumnGeneration {
    static final int SCALE = 1 << 20;

    private static final double SMOOTHING = 0.6;
    private static final int POOL_PER_VERTEX = 2;
    private static final int MOVES_PER_WALK = 60;
    /** The relative gap at which the weights are as good as their rounding to integers allows. */
    private static final double PRECISION = 1e-4;

    private static final double MIN_GAIN = 1e-6;
    /** A set that is lighter under the mix is not worth weighing again. */
    private static final double MIN_WEIGHT = 0.97;

    private final int order;
    private final SplittableRandom random;
    private final HeavySetWalk walk;
    private final List<int[]> classes;
    private final List<int[]> found = new ArrayList<>();
    private final LongHashSet seen = new LongHashSet();
    private PrimalSimplex simplex;
    private double ceiling = Double.POSITIVE_INFINITY;

    private Weighting best;
    private long bestLimit = 1;
    private int[] mix = {};
    private long mixLimit;
    private int walksLeft;
    private int idleRounds;

    /** Starts from the classes of a proper coloring of a graph with at least one vertex. */
    ColumnGeneration(BitGraph graph, int[] colors, SplittableRandom random) {
        this.order = graph.order();
        this.random = random;
        this.walk = new HeavySetWalk(graph, random);
        this.classes = List.of(ColorClasses.of(colors));
        this.simplex = new PrimalSimplex(order);
        int[] even = new int[order];
        Arrays.fill(even, SCALE);
        this.best = new Weighting(even, 1);
        classes.forEach(this::add);
    }

    static long bytesFor(int order) {
        return 2 * CoverProgram.bytesFor(order, (POOL_PER_VERTEX + 3) * order) + 4000L * order;
    }

    /** The value of the last program, which the fractional chromatic number does not exceed. */
    double ceiling() {
        return ceiling;
    }

    /** The best weights, with a limit that only the sets seen so far are known to keep. */
    Weighting guess() {
        return new Weighting(best.weights(), bestLimit);
    }

    /** Whether further rounds have nothing to add, unless a set is added from outside. */
    boolean converged() {
        return idleRounds > 0 && (guess().ratio() > ceiling * (1 - PRECISION) || idleRounds > 4);
    }

    /** Takes an independent set into account. */
    void add(int[] set) {
        bestLimit = Math.max(bestLimit, weightOf(set, set.length, best.weights()));
        mixLimit = walksLeft == 0 ? 0 : Math.max(mixLimit, weightOf(set, set.length, mix));
        simplex.add(set);
        idleRounds = 0;
    }

    /** Works until {@code pause} or the end of the round, and says whether that has come. */
    boolean run(BooleanSupplier pause) {
        if (walksLeft == 0) {
            if (!simplex.run(pause)) {
                return false;
            }
            if (simplex.program().drifted()) {
                startOver();
                return false;
            }
            startWalks();
        }
        CoverProgram program = simplex.program();
        while (walksLeft > 0) {
            int column = program.basis[random.nextInt(order)];
            walk.walk(program.sets[column], mix, MOVES_PER_WALK, this::consider);
            if (--walksLeft > 0 && pause.getAsBoolean()) {
                return false;
            }
        }
        endRound();
        return true;
    }

    /** A new basis has no rounding errors. */
    private void startOver() {
        CoverProgram old = simplex.program();
        simplex = new PrimalSimplex(order);
        classes.forEach(simplex::add);
        Arrays.stream(old.sets, order, old.count).forEach(simplex::add);
    }

    private void startWalks() {
        CoverProgram program = simplex.program();
        ceiling = program.totalWeight();
        simplex.trim(POOL_PER_VERTEX * order);
        double share = Math.max(0, SMOOTHING * (1 - idleRounds / 3.0));
        double scale = share * SCALE / bestLimit;
        mix = new int[order];
        Arrays.setAll(mix, v -> (int) (scale * best.weights()[v] + (1 - share) * SCALE * program.weight(v)));
        mixLimit = 1;
        for (int column = order; column < program.count; column++) {
            mixLimit = Math.max(mixLimit, weightOf(program.sets[column], program.sets[column].length, mix));
        }
        walksLeft = order;
    }

    private void consider(int[] members, int size, long weight) {
        mixLimit = Math.max(mixLimit, weight);
        if (weight < SCALE * MIN_WEIGHT) {
            return;
        }
        bestLimit = Math.max(bestLimit, weightOf(members, size, best.weights()));
        double[] duals = simplex.program().reduced;
        double gain = -1;
        long hash = 0;
        for (int i = 0; i < size; i++) {
            gain += duals[members[i]];
            long spread = (members[i] + 1) * 0x9E3779B97F4A7C15L;
            hash += (spread ^ (spread >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        if (gain > MIN_GAIN && seen.add(hash)) {
            found.add(Arrays.copyOf(members, size));
        }
    }

    private void endRound() {
        Weighting tried = new Weighting(mix, mixLimit);
        if (tried.ratio() > guess().ratio()) {
            best = tried;
            bestLimit = mixLimit;
        }
        idleRounds++;
        found.stream()
                .sorted(Comparator.comparingLong(set -> -weightOf(set, set.length, mix)))
                .limit(order / 2 + 1)
                .forEach(this::add);
        found.clear();
        seen.clear();
    }

    private static long weightOf(int[] members, int size, int[] weights) {
        long weight = 0;
        for (int i = 0; i < size; i++) {
            weight += weights[members[i]];
        }
        return weight;
    }
}
