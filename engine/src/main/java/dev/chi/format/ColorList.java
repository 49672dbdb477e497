package dev.chi.format;

import java.util.List;

/**
 * A DIMACS line {@code f VERTEX COLOR...}: the colors that a vertex may take.
 *
 * @param vertex numbered from 0
 * @param colors as the file numbers them
 */
public record ColorList(long line, int vertex, List<Integer> colors) {
    /** Copies the colors. */
    public ColorList {
        colors = List.copyOf(colors);
    }
}
