package dev.chi.stress.races;

import dev.chi.internal.search.Coloring;
import java.util.Arrays;

/** Colorings of the edgeless graph of {@link #ORDER} vertices, in which a torn one can be told from a whole one. */
final class Colorings {
    static final int ORDER = 6;
    static final Coloring TWO = new Coloring(colors(2), "2");
    static final Coloring THREE = new Coloring(colors(3), "3");
    static final Coloring FOUR = new Coloring(colors(4), "4");

    private Colorings() {}

    static int[] colors(int count) {
        int[] colors = new int[ORDER];
        for (int v = 0; v < ORDER; v++) {
            colors[v] = v % count;
        }
        return colors;
    }

    static boolean isWhole(Coloring coloring) {
        return coloring.count() > 0 && Arrays.equals(coloring.toArray(), colors(coloring.count()));
    }
}
