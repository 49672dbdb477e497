package dev.chi.internal.heuristic;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Coloring;
import java.util.Arrays;

/**
 * Brélaz's greedy coloring: the next vertex is the one whose neighbors have the most colors, then the one of highest
 * degree. It takes the lowest color that no neighbor has, so the coloring is proper. Memory is linear in the graph.
 */
public final class Dsatur {
    private final Graph graph;
    private final int[] colors;
    /** For each vertex, the colors up to its degree that its neighbors have: its own is one of that range. */
    private final long[] seen;

    private final int[] seenAt;
    private final long[] keys;
    private final int[] heap;
    private final int[] position;
    private int waiting;

    private Dsatur(Graph graph) {
        this.graph = graph;
        int order = graph.order();
        colors = new int[order];
        Arrays.fill(colors, -1);
        seenAt = new int[order + 1];
        keys = new long[order];
        heap = new int[order];
        position = new int[order];
        for (int v = 0; v < order; v++) {
            seenAt[v + 1] = seenAt[v] + graph.degree(v) / 64 + 1;
            keys[v] = graph.degree(v);
            siftUp(v, waiting++);
        }
        seen = new long[seenAt[order]];
    }

    public static Coloring color(Graph graph) {
        Dsatur run = new Dsatur(graph);
        while (run.waiting > 0) {
            run.paint(run.takeTop());
        }
        return new Coloring(run.colors, "dsatur");
    }

    private void paint(int vertex) {
        int word = 0;
        while (seen[seenAt[vertex] + word] == -1L) {
            word++;
        }
        int color = (word << 6) + Long.numberOfTrailingZeros(~seen[seenAt[vertex] + word]);
        colors[vertex] = color;
        for (int i = 0, degree = graph.degree(vertex); i < degree; i++) {
            int neighbor = graph.neighbor(vertex, i);
            int at = seenAt[neighbor] + word;
            if (colors[neighbor] < 0 && at < seenAt[neighbor + 1] && (seen[at] >>> color & 1) == 0) {
                seen[at] |= 1L << color;
                keys[neighbor] += 1L << 32;
                siftUp(neighbor, position[neighbor]);
            }
        }
    }

    private void siftUp(int vertex, int at) {
        for (; at > 0 && keys[heap[(at - 1) / 2]] < keys[vertex]; at = (at - 1) / 2) {
            place(heap[(at - 1) / 2], at);
        }
        place(vertex, at);
    }

    private int takeTop() {
        int top = heap[0];
        int last = heap[--waiting];
        int at = 0;
        for (int child = 1; child < waiting; child = 2 * at + 1) {
            if (child + 1 < waiting && keys[heap[child + 1]] > keys[heap[child]]) {
                child++;
            }
            if (keys[heap[child]] <= keys[last]) {
                break;
            }
            place(heap[child], at);
            at = child;
        }
        place(last, at);
        return top;
    }

    private void place(int vertex, int at) {
        heap[at] = vertex;
        position[vertex] = at;
    }
}
