package dev.chi.internal.edges;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Removes, one after another, the edges that cannot decide whether Δ colors suffice.
 *
 * <p>Call a vertex of degree Δ major. Vizing's adjacency lemma lets uv go when u has at most Δ - deg(v) major neighbors
 * besides v. In a fan at u, v then misses Δ - deg(v) + 1 colors and every other leaf that is not major misses one, which
 * is more than the fan has colored edges, so {@link VizingFan} extends any Δ-coloring of the rest to uv.
 */
final class RemovableEdges {
    private final Edges edges;
    private final Graph graph;
    private final int limit;
    private final Pace pace;
    private final int[] degrees;
    private final int[] majorNeighbors;
    private final boolean[] removed;
    private final int[] sequence;
    private final BitSet centeredHigh = new BitSet();
    private final Queue<Integer> changed = new ArrayDeque<>();
    private final boolean[] queued;
    private int count;

    /** This, {@link #core} and {@link #extend} throw {@link Halt} if the pace says to stop. */
    RemovableEdges(Edges edges, int maxDegree, Pace pace) {
        this.pace = pace;
        this.edges = edges;
        this.graph = edges.graph();
        this.limit = maxDegree;
        degrees = new int[graph.order()];
        majorNeighbors = new int[graph.order()];
        queued = new boolean[graph.order()];
        removed = new boolean[edges.count()];
        sequence = new int[edges.count()];
        Arrays.setAll(degrees, graph::degree);
        for (int v = 0; v < graph.order(); v++) {
            enqueue(v);
            if (degrees[v] == limit) {
                tellNeighbors(v, 1);
            }
        }
        while (!changed.isEmpty()) {
            examine(changed.remove());
        }
    }

    /** What is left, without isolated vertices. Its edges are in the order that they had. */
    Graph core() {
        int[] vertices = coreVertices();
        int[] numbers = new int[graph.order()];
        for (int i = 0; i < vertices.length; i++) {
            numbers[vertices[i]] = i;
        }
        GraphBuilder core = Graph.builder(vertices.length);
        for (int edge = 0; edge < edges.count(); edge++) {
            pace.charge(1);
            if (!removed[edge]) {
                core.addEdge(numbers[edges.low(edge)], numbers[edges.high(edge)]);
            }
        }
        return core.build();
    }

    /** For each vertex of the core, its number in the graph. */
    int[] coreVertices() {
        return IntStream.range(0, graph.order()).filter(v -> degrees[v] > 0).toArray();
    }

    /** Extends a Δ-coloring of the core's edges to all edges. */
    int[] extend(int[] coreColors) {
        Palette palette = new Palette(edges);
        for (int edge = 0, kept = 0; edge < edges.count(); edge++) {
            if (!removed[edge]) {
                pace.charge(1);
                palette.set(edge, coreColors[kept++]);
            }
        }
        VizingFan fan = new VizingFan(palette, limit);
        for (int i = count - 1; i >= 0; i--) {
            int edge = sequence[i];
            fan.colorSurely(edge, centeredHigh.get(edge) ? edges.high(edge) : edges.low(edge), pace);
        }
        return palette.colors();
    }

    private void examine(int u) {
        queued[u] = false;
        pace.charge(graph.degree(u));
        for (int rank = 0; rank < graph.degree(u); rank++) {
            int edge = edges.at(u, rank);
            int v = graph.neighbor(u, rank);
            if (!removed[edge] && removable(u, v)) {
                remove(edge, u, v);
            } else if (!removed[edge] && removable(v, u)) {
                remove(edge, v, u);
            }
        }
    }

    private boolean removable(int center, int leaf) {
        return majorNeighbors[center] - (degrees[leaf] == limit ? 1 : 0) <= limit - degrees[leaf];
    }

    private void remove(int edge, int center, int leaf) {
        lowerDegree(center);
        lowerDegree(leaf);
        removed[edge] = true;
        centeredHigh.set(edge, center > leaf);
        sequence[count++] = edge;
    }

    private void lowerDegree(int vertex) {
        if (degrees[vertex]-- == limit) {
            tellNeighbors(vertex, -1);
        }
        enqueue(vertex);
    }

    /** For a major vertex, which still has all of its edges. */
    private void tellNeighbors(int vertex, int change) {
        pace.charge(limit);
        for (int rank = 0; rank < limit; rank++) {
            majorNeighbors[graph.neighbor(vertex, rank)] += change;
            enqueue(graph.neighbor(vertex, rank));
        }
    }

    private void enqueue(int vertex) {
        if (!queued[vertex]) {
            queued[vertex] = true;
            changed.add(vertex);
        }
    }
}
