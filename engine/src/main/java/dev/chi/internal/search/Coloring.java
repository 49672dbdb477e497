package dev.chi.internal.search;

import java.util.Arrays;

/** An immutable assignment of the colors {@code 0 .. count() - 1}, all of them used, and the method that found it. */
public final class Coloring {
    private final int[] colors;
    private final int count;
    private final String source;

    /** Copies non-negative {@code colors}, renumbering them by first appearance. */
    public Coloring(int[] colors, String source) {
        int max = -1;
        for (int color : colors) {
            max = Math.max(max, color);
        }
        int[] renumbered = new int[max + 1];
        Arrays.fill(renumbered, -1);
        int[] copy = new int[colors.length];
        int used = 0;
        for (int v = 0; v < colors.length; v++) {
            if (renumbered[colors[v]] < 0) {
                renumbered[colors[v]] = used++;
            }
            copy[v] = renumbered[colors[v]];
        }
        this.colors = copy;
        this.count = used;
        this.source = source;
    }

    /** One color for each vertex: proper in every graph of that order. */
    public static Coloring trivial(int order) {
        int[] colors = new int[order];
        for (int v = 0; v < order; v++) {
            colors[v] = v;
        }
        return new Coloring(colors, "trivial");
    }

    int order() {
        return colors.length;
    }

    public int count() {
        return count;
    }

    public int colorOf(int vertex) {
        return colors[vertex];
    }

    public int[] toArray() {
        return colors.clone();
    }

    public String source() {
        return source;
    }
}
