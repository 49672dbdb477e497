package dev.chi.internal.heuristic;

import java.util.Arrays;
import java.util.Comparator;

/** Converts between a label for each vertex and the classes of vertices with the same label. */
public final class ColorClasses {
    private ColorClasses() {}

    /** The vertices of each non-negative label, in ascending order. */
    public static int[][] of(int[] labels) {
        int count = 0;
        for (int label : labels) {
            count = Math.max(count, label + 1);
        }
        int[] sizes = new int[count];
        for (int label : labels) {
            sizes[label]++;
        }
        int[][] classes = new int[count][];
        for (int label = 0; label < count; label++) {
            classes[label] = new int[sizes[label]];
        }
        for (int v = labels.length - 1; v >= 0; v--) {
            classes[labels[v]][--sizes[labels[v]]] = v;
        }
        return classes;
    }

    /** Renames colors below {@code limit} in place, from 1 up in the order in which they first appear. */
    public static int[] numberFromOne(int[] colors, int limit) {
        int[] numbers = new int[limit];
        for (int v = 0, used = 0; v < colors.length; v++) {
            if (numbers[colors[v]] == 0) {
                numbers[colors[v]] = ++used;
            }
            colors[v] = numbers[colors[v]];
        }
        return colors;
    }

    /** The same partition with the largest class as color 0, so that dropping the last colors loses least. */
    public static int[] largestFirst(int[] colors) {
        int[][] classes = of(colors);
        Arrays.sort(classes, Comparator.comparingInt(members -> -members.length));
        int[] sorted = new int[colors.length];
        for (int color = 0; color < classes.length; color++) {
            for (int v : classes[color]) {
                sorted[v] = color;
            }
        }
        return sorted;
    }
}
