package dev.chi.internal.mycielski;

import dev.chi.graph.Graph;

/**
 * Decides in linear time whether a graph needs a third color. With two, the first vertex of a component fixes the colors
 * of all others, so an edge within one of the two sides that a breadth-first search assigns closes an odd cycle.
 */
public final class OddCycle {
    private OddCycle() {}

    public static boolean exists(Graph graph) {
        // 1 or -1 for the two sides, and 0 for a vertex not yet reached.
        byte[] sides = new byte[graph.order()];
        int[] queue = new int[graph.order()];
        for (int root = 0, head = 0, size = 0; root < sides.length; root++) {
            if (sides[root] == 0) {
                sides[root] = 1;
                queue[size++] = root;
            }
            for (; head < size; head++) {
                int vertex = queue[head];
                for (int rank = 0, degree = graph.degree(vertex); rank < degree; rank++) {
                    int other = graph.neighbor(vertex, rank);
                    if (sides[other] == sides[vertex]) {
                        return true;
                    }
                    if (sides[other] == 0) {
                        sides[other] = (byte) -sides[vertex];
                        queue[size++] = other;
                    }
                }
            }
        }
        return false;
    }
}
