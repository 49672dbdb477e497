package dev.chi.internal.cover;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves a {@link CoverProgram} to which sets are added, each time from the last basis. The column that enters is the
 * steepest edge, with the recurrence of Goldfarb and Reid for the lengths of the edges.
 */
final class PrimalSimplex {
    private static final double TOLERANCE = 1e-8;
    private static final double MIN_PIVOT = 1e-7;

    private final int order;
    private final CoverProgram program;
    private final double[] byPlace;
    private final double[] byVertex;
    private final double[] overlaps;
    private double[] byColumn = {};
    /** For each column outside the basis, the squared length of its edge. */
    private double[] lengths = {};

    /** Starts from the cover by single vertices. */
    PrimalSimplex(int order) {
        this.order = order;
        program = new CoverProgram(order);
        byPlace = new double[order];
        byVertex = new double[order];
        overlaps = new double[order];
        for (int v = 0; v < order; v++) {
            add(new int[] {v});
            program.express(order + v, byPlace);
            program.row(v, byVertex, byColumn);
            program.pivot(order + v, v, byPlace, byColumn);
            lengths[v] = 2;
        }
    }

    CoverProgram program() {
        return program;
    }

    void add(int[] set) {
        int column = program.add(set);
        if (column >= lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * column);
            byColumn = new double[2 * column];
        }
        program.express(column, byPlace);
        lengths[column] = 1 + dot(byPlace, byPlace);
    }

    /** Removes the sets that are furthest from entering, so that about {@code kept} are left outside the basis. */
    void trim(int kept) {
        if (program.count > 2 * order + kept) {
            double[] costs = Arrays.copyOfRange(program.reduced, order, program.count);
            Arrays.sort(costs);
            for (int column = program.count - 1; column >= order; column--) {
                if (program.places[column] == CoverProgram.OUTSIDE && program.reduced[column] > costs[order + kept]) {
                    program.remove(column);
                    lengths[column] = lengths[program.count];
                }
            }
        }
    }

    /** Pivots until {@code pause}, and says whether it can improve no further. */
    boolean run(BooleanSupplier pause) {
        for (int column = entering(); column >= 0; column = entering()) {
            program.express(column, byPlace);
            int place = leaving();
            if (place < 0) {
                return true;
            }
            program.row(place, byVertex, byColumn);
            updateLengths(place);
            program.pivot(column, place, byPlace, byColumn);
            if (pause.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private int entering() {
        int best = -1;
        double steepest = 0;
        for (int column = 0; column < program.count; column++) {
            double cost = program.reduced[column];
            if (cost < -TOLERANCE
                    && cost * cost > steepest * lengths[column]
                    && program.places[column] == CoverProgram.OUTSIDE) {
                steepest = cost * cost / lengths[column];
                best = column;
            }
        }
        return best;
    }

    /** Harris's test: the largest pivot among the values that reach zero at about the same time. */
    private int leaving() {
        double step = Double.POSITIVE_INFINITY;
        for (int place = 0; place < order; place++) {
            if (byPlace[place] > MIN_PIVOT) {
                step = Math.min(step, (Math.max(0, program.values[place]) + TOLERANCE / 100) / byPlace[place]);
            }
        }
        int best = -1;
        for (int place = 0; place < order; place++) {
            if (byPlace[place] > (best < 0 ? MIN_PIVOT : byPlace[best])
                    && program.values[place] <= step * byPlace[place]) {
                best = place;
            }
        }
        return best;
    }

    private void updateLengths(int place) {
        double entering = 1 + dot(byPlace, byPlace);
        double scale = 1 / byPlace[place];
        for (int v = 0; v < order; v++) {
            overlaps[v] = dot(program.inverse[v], byPlace);
        }
        for (int column = 0; column < program.count; column++) {
            double ratio = byColumn[column] * scale;
            if (program.places[column] == CoverProgram.OUTSIDE && ratio != 0) {
                double length = lengths[column] + ratio * (ratio * entering - 2 * program.times(column, overlaps));
                lengths[column] = length > 1 ? length : 1 + ratio * ratio;
            }
        }
        lengths[program.basis[place]] = entering * scale * scale;
    }

    /** In four sums, since the compiler may not reorder one. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
