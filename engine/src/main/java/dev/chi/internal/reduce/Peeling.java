package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import java.util.Arrays;

/** Removes vertices with fewer than {@code floor} remaining neighbors until none is left, in linear time. */
public final class Peeling {
    private final Graph graph;
    private final int floor;
    private final int[] degrees;
    private final boolean[] gone;
    private final int[] removed;
    private int removedCount;
    private int processed;

    public Peeling(Graph graph, int floor) {
        this.graph = graph;
        this.floor = floor;
        this.degrees = new int[graph.order()];
        this.gone = new boolean[graph.order()];
        this.removed = new int[graph.order()];
        for (int v = 0; v < degrees.length; v++) {
            degrees[v] = graph.degree(v);
            if (degrees[v] < floor) {
                mark(v);
            }
        }
        cascade();
    }

    /** Removes a vertex for a reason of the caller's, and then whatever falls below the floor. */
    public void remove(int vertex) {
        mark(vertex);
        cascade();
    }

    public boolean gone(int vertex) {
        return gone[vertex];
    }

    int removedCount() {
        return removedCount;
    }

    /** The removed vertices in the order in which they left. */
    int[] removed() {
        return Arrays.copyOf(removed, removedCount);
    }

    int removedAt(int index) {
        return removed[index];
    }

    int[] survivors() {
        int[] survivors = new int[gone.length - removedCount];
        for (int v = 0, count = 0; v < gone.length; v++) {
            if (!gone[v]) {
                survivors[count++] = v;
            }
        }
        return survivors;
    }

    private void mark(int vertex) {
        gone[vertex] = true;
        removed[removedCount++] = vertex;
    }

    private void cascade() {
        for (; processed < removedCount; processed++) {
            int vertex = removed[processed];
            for (int rank = 0, degree = graph.degree(vertex); rank < degree; rank++) {
                int other = graph.neighbor(vertex, rank);
                if (--degrees[other] < floor && !gone[other]) {
                    mark(other);
                }
            }
        }
    }
}
