package dev.chi.internal.critical;

import dev.chi.graph.Graph;
import dev.chi.internal.edges.Edges;
import dev.chi.internal.search.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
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
    /** For each vertex, how many of its edges are known to be critical. */
    private final int[] shownAt;

    /** The edges or vertices whose deletion is known to save a color. */
    private final BitSet critical = new BitSet();

    Rotation(Edges edges, boolean byEdge, int colors) {
        this.edges = edges;
        this.graph = edges.graph();
        this.byEdge = byEdge;
        this.neighborsWithColor = new int[colors];
        this.shownAt = new int[graph.order()];
    }

    /** The first item from {@code item} on that is not yet marked. */
    int nextOpen(int item) {
        return critical.nextClearBit(item);
    }

    /** Notes that deleting an item that was open saves a color. */
    void mark(int item) {
        critical.set(item);
        if (byEdge) {
            shownAt[edges.low(item)]++;
            shownAt[edges.high(item)]++;
        }
    }

    /** Starts from a coloring that is proper apart from the vertex {@code hole}, and spoils it if the budget ends. */
    void explore(int[] colors, int hole, Budget budget) {
        Deque<Visit> path = new ArrayDeque<>();
        path.push(visit(hole, colors));
        while (!path.isEmpty() && !budget.spent()) {
            Visit visit = path.element();
            if (visit.taken < visit.steps.length) {
                int next = visit.steps[visit.taken++];
                if (!byEdge || shownAt[next] < graph.degree(next)) {
                    colors[visit.hole] = colors[next];
                    path.push(visit(next, colors));
                }
            } else {
                path.pop();
                if (!path.isEmpty()) {
                    colors[visit.hole] = colors[path.element().hole];
                }
            }
        }
    }

    /** Marks all steps from the hole that show something new at once, so that a dense graph needs few visits. */
    private Visit visit(int hole, int[] colors) {
        int[] neighbors = graph.neighbors(hole);
        for (int neighbor : neighbors) {
            neighborsWithColor[colors[neighbor]]++;
        }
        int[] steps = new int[neighbors.length];
        int count = 0;
        for (int rank = 0; rank < neighbors.length; rank++) {
            int neighbor = neighbors[rank];
            int shown = byEdge ? edges.at(hole, rank) : neighbor;
            if (neighborsWithColor[colors[neighbor]] == 1 && !critical.get(shown)) {
                mark(shown);
                steps[count++] = neighbor;
            }
        }
        for (int neighbor : neighbors) {
            neighborsWithColor[colors[neighbor]] = 0;
        }
        return new Visit(hole, Arrays.copyOf(steps, count));
    }

    private static final class Visit {
        final int hole;
        final int[] steps;
        int taken;

        Visit(int hole, int[] steps) {
            this.hole = hole;
            this.steps = steps;
        }
    }
}
