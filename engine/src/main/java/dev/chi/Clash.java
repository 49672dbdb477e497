package dev.chi;

import java.util.List;

/**
 * A part of a graph that cannot be colored even by itself.
 *
 * @param vertices in ascending order; the part has all edges between them
 * @param constrained those of them whose lists matter; the clash remains if the others may take any color
 * @param minimal whether it is proven that without any one of these vertices or lists the part could be colored
 */
public record Clash(List<Integer> vertices, List<Integer> constrained, boolean minimal) {
    /** Copies the lists. */
    public Clash {
        vertices = List.copyOf(vertices);
        constrained = List.copyOf(constrained);
    }
}
