package dev.chi.internal.cover;

import dev.chi.internal.search.Bits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The linear program behind the fractional chromatic number, solved by ojAlgo: cover every vertex with the least total
 * of the given sets. Its dual values are the largest vertex weights under which none of the sets weighs more than 1.
 * They are floating point, and only ever a suggestion.
 */
final class VertexWeightProgram {
    /** Slightly unequal demands keep the simplex method from stalling on ties. */
    private static final double PERTURBATION = 1e-7;

    static {
        // Without this, ojAlgo prints a notice about unknown hardware to standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private VertexWeightProgram() {}

    /** The memory of the constraints and the simplex tableau. */
    static long bytesFor(int order, int sets) {
        return 32L * order * (order + sets);
    }

    /** The weights, or null if the solver gave up or ran out of time. Every vertex lies in one of the sets. */
    static double @Nullable [] solve(int order, List<long[]> sets, long millis) {
        R064Store matrix = R064Store.FACTORY.make(order, sets.size());
        for (int column = 0; column < sets.size(); column++) {
            long[] set = sets.get(column);
            for (int vertex : Bits.members(set, 0, set.length)) {
                matrix.set(vertex, column, -1.0);
            }
        }
        R064Store demands = R064Store.FACTORY.make(order, 1);
        for (int v = 0; v < order; v++) {
            demands.set(v, 0, -1 - PERTURBATION * (v * 7919 % 1009) / 1009);
        }
        double[] costs = new double[sets.size()];
        Arrays.fill(costs, 1);
        Optimisation.Options options = new Optimisation.Options();
        options.time_abort = millis;
        options.time_suffice = millis;
        options.sparse = false;
        options.linear().dual();
        Optimisation.Result result = LinearSolver.newBuilder(costs)
                .inequalities(matrix, demands)
                .lower(0)
                .build(options)
                .solve();
        Access1D<?> duals = result.getMultipliers().orElse(null);
        if (!result.getState().isOptimal() || duals == null) {
            return null;
        }
        double[] weights = new double[order];
        Arrays.setAll(weights, v -> Math.abs(duals.doubleValue(v)));
        return weights;
    }
}
