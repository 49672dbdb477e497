package dev.chi.internal.measure;

import dev.chi.internal.condition.Spelling;
import java.util.ArrayList;
import java.util.List;

/** All keys. */
public final class Measures {
    public static final Quantity MAX_DEGREE = new MaxDegree();
    public static final Quantity OMEGA = new Omega();
    public static final Quantity CHI = new Chi();
    public static final Quantity EDGE_CHI = new EdgeChi();
    public static final Quantity COLORINGS = new Colorings();
    public static final Description POLYNOMIAL = new PolynomialText();
    public static final Description GRAPH6 = new Graph6Text();

    public static final List<Quantity> QUANTITIES = List.of(
            new Order(),
            new Size(),
            new MinDegree(),
            MAX_DEGREE,
            new ComponentCount(),
            new Triangles(),
            new Girth(),
            OMEGA,
            new Alpha(),
            CHI,
            EDGE_CHI,
            COLORINGS);

    public static final List<Description> DESCRIPTIONS = List.of(POLYNOMIAL, GRAPH6);

    private Measures() {}

    public static List<Measure> all() {
        List<Measure> all = new ArrayList<>(QUANTITIES);
        all.addAll(DESCRIPTIONS);
        return all;
    }

    /**
     * Finds a measure by its key.
     *
     * @throws IllegalArgumentException that suggests the nearest key
     */
    public static Measure named(String key) {
        List<Measure> all = all();
        List<String> keys = keys(all);
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(Spelling.unknownKey(key, keys, keys));
        }
        return all.get(keys.indexOf(key));
    }

    public static List<Measure> named(List<String> keys) {
        List<Measure> measures = new ArrayList<>();
        for (String key : keys) {
            measures.add(named(key));
        }
        return measures;
    }

    public static List<String> keys(List<? extends Measure> measures) {
        List<String> keys = new ArrayList<>();
        for (Measure measure : measures) {
            keys.add(measure.key());
        }
        return keys;
    }
}
