package dev.chi.internal.critical;

import dev.chi.graph.Graph;
import dev.chi.internal.edges.Edges;
import dev.chi.internal.search.Budget;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * Gets many colorings of deleted graphs from one. Let G - v have a coloring with χ - 1 colors, in which w is the only
 * neighbor of v with its color. Giving v that color leaves vw as the only clash, so G - vw and G - w take χ - 1 colors
 * too, and the same step can go on from w. For one thread.
 */
final class Rotation {
    private final Edges edges;
    private final Graph graph;
    private final boolean byEdge;
    private final int[] neighborsWithColor;

    /** The edges or vertices whose deletion is known to save a color. */
    private final BitSet critical = new BitSet();

    Rotation(Edges edges, boolean byEdge, int colors) {
        this.edges = edges;
        this.graph = edges.graph();
        this.byEdge = byEdge;
        this.neighborsWithColor = new int[colors];
    }

    BitSet critical() {
        return critical;
    }

    /** Starts from a coloring that is proper apart from the vertex {@code hole}, and spoils it if the budget ends. */
    void explore(int[] colors, int hole, Budget budget) {
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(hole));
        while (!path.isEmpty() && !budget.spent()) {
            Visit visit = path.element();
            int next = nextHole(visit, colors);
            if (next >= 0) {
                colors[visit.hole] = colors[next];
                path.push(new Visit(next));
            } else {
                path.pop();
                if (!path.isEmpty()) {
                    colors[visit.hole] = colors[path.element().hole];
                }
            }
        }
    }

    /** Marks the next step that shows something new, and returns its neighbor, or -1. */
    private int nextHole(Visit visit, int[] colors) {
        int[] neighbors = graph.neighbors(visit.hole);
        for (int neighbor : neighbors) {
            neighborsWithColor[colors[neighbor]]++;
        }
        int found = -1;
        for (; found < 0 && visit.rank < neighbors.length; visit.rank++) {
            int neighbor = neighbors[visit.rank];
            int shown = byEdge ? edges.at(visit.hole, visit.rank) : neighbor;
            if (neighborsWithColor[colors[neighbor]] == 1 && !critical.get(shown)) {
                critical.set(shown);
                found = neighbor;
            }
        }
        for (int neighbor : neighbors) {
            neighborsWithColor[colors[neighbor]] = 0;
        }
        return found;
    }

    private static final class Visit {
        final int hole;
        int rank;

        Visit(int hole) {
            this.hole = hole;
        }
    }
}
