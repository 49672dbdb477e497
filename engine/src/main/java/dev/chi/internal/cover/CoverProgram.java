package dev.chi.internal.cover;

import dev.chi.internal.search.Cost;
import java.util.Arrays;

/**
 * The linear program behind the fractional chromatic number, at one basis: cover every vertex with the least total of
 * the given sets. Its dual values are vertex weights under which no set weighs more than 1. They are floating point, and
 * only ever a suggestion. {@link PrimalSimplex} moves it after sets are added, and {@link DualSimplex} after some go.
 *
 * <p>Columns below {@link #order} are the surpluses of the vertices, so their reduced costs are the weights. The inverse
 * of the basis is kept whole, since for these programs it is dense. One thread at a time uses a program.
 */
final class CoverProgram {
    static final int OUTSIDE = -1;
    static final double NEGLIGIBLE = 1e-13;
    /** Slightly unequal demands and costs keep the simplex method from stalling on ties. */
    private static final double PERTURBATION = 1e-6;

    final int order;
    /** At {@code [vertex][place]}: the columns of the inverse. */
    final double[][] inverse;
    /** The column at each place of the basis, and its value. */
    final int[] basis;

    final double[] values;

    int count;
    /** For each column: its vertices, its reduced cost, and its place in the basis or {@link #OUTSIDE}. */
    int[][] sets;

    double[] reduced;
    int[] places;

    /** Starts with no sets and every surplus in the basis. */
    CoverProgram(int order) {
        this.order = order;
        inverse = new double[order][order];
        basis = new int[order];
        values = new double[order];
        count = order;
        sets = new int[2 * order][];
        reduced = new double[2 * order];
        places = new int[2 * order];
        for (int v = 0; v < order; v++) {
            inverse[v][v] = -1;
            basis[v] = v;
            places[v] = v;
            values[v] = -1 - noise(v);
            sets[v] = new int[] {v};
        }
    }

    static long bytesFor(int order, int columns) {
        return 8L * order * (order + 8) + 48L * (order + columns);
    }

    private static double noise(int index) {
        return PERTURBATION * ((index * 0x9E3779B1) >>> 8) / (1 << 24);
    }

    /** Takes on the state of a program of the same order. */
    void copy(CoverProgram source) {
        for (int v = 0; v < order; v++) {
            System.arraycopy(source.inverse[v], 0, inverse[v], 0, order);
        }
        System.arraycopy(source.basis, 0, basis, 0, order);
        System.arraycopy(source.values, 0, values, 0, order);
        count = source.count;
        makeRoom();
        System.arraycopy(source.sets, 0, sets, 0, count);
        System.arraycopy(source.reduced, 0, reduced, 0, count);
        System.arraycopy(source.places, 0, places, 0, count);
    }

    private void makeRoom() {
        if (count > sets.length) {
            sets = Arrays.copyOf(sets, count + count / 4);
            reduced = Arrays.copyOf(reduced, sets.length);
            places = Arrays.copyOf(places, sets.length);
        }
    }

    /** Adds a set, which nobody changes afterwards, and returns its column. */
    int add(int[] set) {
        int column = count++;
        makeRoom();
        sets[column] = set;
        places[column] = OUTSIDE;
        reduced[column] = 1 - noise(column) - sum(set, reduced);
        return column;
    }

    /** Removes a set that is outside the basis. The last column takes its number. */
    void remove(int column) {
        count--;
        sets[column] = sets[count];
        reduced[column] = reduced[count];
        places[column] = places[count];
        if (places[column] != OUTSIDE) {
            basis[places[column]] = column;
        }
    }

    double weight(int vertex) {
        return Math.max(0, Math.min(1, reduced[vertex]));
    }

    double totalWeight() {
        double total = 0;
        for (int v = 0; v < order; v++) {
            total += reduced[v];
        }
        return total;
    }

    static double sum(int[] set, double[] byVertex) {
        double sum = 0;
        for (int vertex : set) {
            sum += byVertex[vertex];
        }
        return sum;
    }

    /** The product of a column and a vector. */
    double times(int column, double[] byVertex) {
        return column < order ? -byVertex[column] : sum(sets[column], byVertex);
    }

    /** Writes a column in terms of the basis. */
    void express(int column, double[] byPlace) {
        Arrays.fill(byPlace, 0);
        for (int vertex : sets[column]) {
            addMultiple(byPlace, column < order ? -1 : 1, inverse[vertex]);
        }
    }

    /** Writes one row of the inverse, and its product with each column. */
    void row(int place, double[] byVertex, double[] byColumn) {
        for (int v = 0; v < order; v++) {
            byVertex[v] = inverse[v][place];
            byColumn[v] = -byVertex[v];
        }
        for (int column = order; column < count; column++) {
            byColumn[column] = sum(sets[column], byVertex);
        }
    }

    /** Puts a column at a place of the basis, given what {@link #express} and {@link #row} wrote for the two. */
    void pivot(int column, int place, double[] byPlace, double[] byColumn) {
        double pivot = byPlace[place];
        addMultiple(reduced, -reduced[column] / pivot, byColumn, count);
        reduced[column] = 0;
        eliminate(values, place, byPlace);
        long changed = 0;
        for (double[] part : inverse) {
            changed += Math.abs(part[place] / pivot) > NEGLIGIBLE ? 1 : 0;
            eliminate(part, place, byPlace);
        }
        Cost.PIVOT.spend((changed + inverse.length / 8) * inverse.length + 12L * count);
        places[basis[place]] = OUTSIDE;
        places[column] = place;
        basis[place] = column;
    }

    private static void eliminate(double[] target, int place, double[] byPlace) {
        double factor = target[place] / byPlace[place];
        if (Math.abs(factor) > NEGLIGIBLE) {
            addMultiple(target, -factor, byPlace);
        }
        target[place] = factor;
    }

    static void addMultiple(double[] target, double factor, double[] source) {
        addMultiple(target, factor, source, target.length);
    }

    private static void addMultiple(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Whether rounding errors have grown until the weights no longer fit the sets of the basis. */
    boolean drifted() {
        for (int column : basis) {
            if (column >= order && !(Math.abs(1 - sum(sets[column], reduced)) < 10 * PERTURBATION)) {
                return true;
            }
        }
        return false;
    }
}
