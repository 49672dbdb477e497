package dev.chi.internal.cover;

import java.util.Arrays;

/**
 * Solves a {@link CoverProgram} from which sets are taken away, each time from the last basis. The weights stay feasible
 * and their total only rises, so it may stop at any pivot. The row that leaves is the steepest edge of Forrest and
 * Goldfarb.
 */
final class DualSimplex {
    private static final double TOLERANCE = 1e-8;
    private static final double MIN_PIVOT = 1e-6;

    final CoverProgram program;
    /** Whether the set at each place of the basis has been taken away. It goes when it leaves the basis. */
    private final boolean[] banned;
    /** The squared length of each row of the inverse. */
    private final double[] lengths;

    private final int order;
    private final double[] byPlace;
    private final double[] byVertex;
    private final double[] overlaps;
    private double[] byColumn = {};
    private int[] eligible = {};

    DualSimplex(int order) {
        this.order = order;
        program = new CoverProgram(order);
        banned = new boolean[order];
        lengths = new double[order];
        Arrays.fill(lengths, 1);
        byPlace = new double[order];
        byVertex = new double[order];
        overlaps = new double[order];
    }

    void copy(DualSimplex source) {
        program.copy(source.program);
        System.arraycopy(source.banned, 0, banned, 0, order);
        System.arraycopy(source.lengths, 0, lengths, 0, order);
    }

    /** Whether a set's column may still be used. */
    boolean live(int column) {
        return program.places[column] == CoverProgram.OUTSIDE || !banned[program.places[column]];
    }

    /** Takes a set away. That may give its number to the last column. */
    void drop(int column) {
        if (program.places[column] == CoverProgram.OUTSIDE) {
            program.remove(column);
        } else {
            banned[program.places[column]] = true;
        }
    }

    /** Pivots until the program is solved, the weights add up to more than {@code goal}, or the steps run out. */
    void run(double goal, int steps) {
        if (byColumn.length < program.count) {
            byColumn = new double[program.sets.length];
            eligible = new int[program.sets.length];
        }
        for (int step = 0; step < steps && program.totalWeight() <= goal; step++) {
            int place = leaving();
            if (place < 0) {
                return;
            }
            program.row(place, byVertex, byColumn);
            int column = entering(Math.signum(program.values[place]));
            if (column < 0) {
                return;
            }
            // A cost just below zero would send the weights backward, the further the smaller the pivot.
            program.reduced[column] = Math.max(0, program.reduced[column]);
            program.express(column, byPlace);
            updateLengths(place);
            int left = program.basis[place];
            program.pivot(column, place, byPlace, byColumn);
            if (banned[place]) {
                banned[place] = false;
                program.remove(left);
            }
        }
    }

    boolean solved() {
        return leaving() < 0;
    }

    private int leaving() {
        int best = -1;
        double steepest = 0;
        for (int place = 0; place < order; place++) {
            double value = banned[place] ? Math.abs(program.values[place]) : -program.values[place];
            if (value > TOLERANCE && value * value > steepest * lengths[place]) {
                steepest = value * value / lengths[place];
                best = place;
            }
        }
        return best;
    }

    /** Harris's test: the largest pivot among the reduced costs that reach zero at about the same time. */
    private int entering(double sign) {
        double[] reduced = program.reduced;
        double step = Double.MAX_VALUE;
        int count = 0;
        for (int column = 0; column < program.count; column++) {
            double rate = sign * byColumn[column];
            if (reduced[column] < step * rate && rate > MIN_PIVOT && program.places[column] == CoverProgram.OUTSIDE) {
                step = Math.min(step, (Math.max(0, reduced[column]) + TOLERANCE) / rate);
                eligible[count++] = column;
            }
        }
        int best = -1;
        double largest = 0;
        for (int i = 0; i < count; i++) {
            double rate = sign * byColumn[eligible[i]];
            if (rate > largest && reduced[eligible[i]] <= step * rate) {
                largest = rate;
                best = eligible[i];
            }
        }
        return best;
    }

    private void updateLengths(int place) {
        Arrays.fill(overlaps, 0);
        double leaving = 0;
        for (int v = 0; v < order; v++) {
            if (Math.abs(byVertex[v]) > CoverProgram.NEGLIGIBLE) {
                CoverProgram.addMultiple(overlaps, byVertex[v], program.inverse[v]);
                leaving += byVertex[v] * byVertex[v];
            }
        }
        double scale = 1 / byPlace[place];
        for (int i = 0; i < order; i++) {
            double ratio = byPlace[i] * scale;
            lengths[i] = Math.max(1e-3, lengths[i] + ratio * (ratio * leaving - 2 * overlaps[i]));
        }
        lengths[place] = leaving * scale * scale;
    }
}
