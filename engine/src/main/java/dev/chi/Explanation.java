package dev.chi;

import java.util.List;

/**
 * A small subgraph that already needs as many colors as a result's lower bound.
 *
 * @param vertices its vertices, a cycle in its order and groups one after another; it has all edges among them
 * @param reason a sentence or two for people, whose wording may change
 */
public record Explanation(List<Integer> vertices, String reason) {
    /** Copies the list. */
    public Explanation {
        vertices = List.copyOf(vertices);
    }
}
