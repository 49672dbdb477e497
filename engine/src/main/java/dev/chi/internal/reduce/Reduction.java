package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Stored;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * What is left of a graph once low-degree and dominated vertices are gone, given a floor on its chromatic number.
 *
 * <p>The invariant is χ(graph) ≤ max(floor, χ(rest)). Putting the vertices back in reverse order, each with the
 * smallest free color, shows it: one that left with fewer than {@code floor} neighbors finds a color below the floor,
 * and a dominated one finds at worst its dominator's. The reduced graph is an induced subgraph, so its lower bounds hold for
 * the graph. The floor must be a proven lower bound, never a hoped-for color count.
 */
public final class Reduction {
    private final Graph whole;
    private final Graph graph;
    private final int[] vertices;
    private final int[] removed;

    private Reduction(Graph whole, Graph graph, int[] vertices, int[] removed) {
        this.whole = whole;
        this.graph = graph;
        this.vertices = vertices;
        this.removed = removed;
    }

    /** Peels on the sparse form, and builds a matrix to find dominated vertices only for what survives. */
    public static Reduction of(Graph whole, int floor, Budget budget) {
        Peeling peeling = new Peeling(whole, floor);
        int[] vertices = peeling.survivors();
        Graph graph = induced(whole, vertices);
        long bytes = BitGraph.bytesFor(vertices.length);
        if (vertices.length <= BitGraph.MAX_ORDER && !budget.spent() && budget.reserve(bytes)) {
            try {
                DominatedVertices.remove(graph, vertices, peeling, budget);
            } finally {
                budget.release(bytes);
            }
            int[] fewer = peeling.survivors();
            graph = fewer.length == vertices.length ? graph : whole.induced(fewer);
            vertices = fewer;
        }
        return new Reduction(whole, graph, vertices, peeling.removed());
    }

    /** As {@link #writeTo} left it, whatever the rules would remove now. */
    public static Reduction readFrom(Graph whole, DataInput in) throws IOException {
        int[] vertices = Stored.readNumbers(in);
        return new Reduction(whole, induced(whole, vertices), vertices, Stored.readNumbers(in));
    }

    public void writeTo(DataOutput out) throws IOException {
        Stored.write(out, vertices);
        Stored.write(out, removed);
    }

    /** How many vertices survive peeling alone. */
    static int coreOrder(Graph graph, int floor) {
        return new Peeling(graph, floor).survivors().length;
    }

    private static Graph induced(Graph whole, int[] vertices) {
        return vertices.length == whole.order() ? whole : whole.induced(vertices);
    }

    public Graph graph() {
        return graph;
    }

    /** For each vertex of the reduced graph, its number in the whole graph. Read only. */
    public int[] vertices() {
        return vertices;
    }

    /** Extends a proper coloring of the reduced graph to the whole graph. */
    public int[] lift(int[] reducedColors) {
        int[] colors = new int[whole.order()];
        Arrays.fill(colors, -1);
        for (int i = 0; i < vertices.length; i++) {
            colors[vertices[i]] = reducedColors[i];
        }
        FirstFit.complete(whole, colors, removed);
        return colors;
    }
}
