package dev.chi.jgrapht;

import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.Status;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.jspecify.annotations.Nullable;

/**
 * Colors a JGraphT graph with the fewest colors, numbered from 0 as in JGraphT.
 *
 * <p>The constructor copies the graph, ignoring directions, weights and parallel edges. The first method call solves
 * it, and later calls share that result, even if a limit or an interrupt cut it short. There is nothing to close.
 *
 * @param <V> the type of the vertices
 */
public final class ChiColoring<V> implements VertexColoringAlgorithm<V> {
    private final List<V> vertices;
    private final Graph graph;
    private final Options options;
    private @Nullable Result result;

    /** With the {@linkplain Options#defaults() default options}, which set no time limit. */
    public ChiColoring(org.jgrapht.Graph<V, ?> graph) {
        this(graph, Options.defaults());
    }

    /**
     * With the given options.
     *
     * @throws IllegalArgumentException if the graph has a loop, or the options ask for an edge coloring
     */
    public ChiColoring(org.jgrapht.Graph<V, ?> graph, Options options) {
        if (options.edges()) {
            throw new IllegalArgumentException("a vertex coloring cannot use options made by withEdges(true)");
        }
        this.vertices = List.copyOf(graph.vertexSet());
        this.graph = numbered(graph, vertices);
        this.options = options;
    }

    private static <V, E> Graph numbered(org.jgrapht.Graph<V, E> graph, List<V> vertices) {
        Map<V, Integer> numbers = new HashMap<>();
        for (V vertex : vertices) {
            numbers.put(vertex, numbers.size());
        }
        GraphBuilder builder = Graph.builder(vertices.size());
        for (E edge : graph.edgeSet()) {
            int u = Objects.requireNonNull(numbers.get(graph.getEdgeSource(edge)));
            int v = Objects.requireNonNull(numbers.get(graph.getEdgeTarget(edge)));
            if (u == v) {
                throw new IllegalArgumentException(
                        "vertex " + vertices.get(u) + " has a loop, which no coloring satisfies");
            }
            builder.addEdge(u, v);
        }
        return builder.build();
    }

    /**
     * A coloring that is proven to have the fewest colors.
     *
     * @throws IllegalStateException if a limit or an interrupt came before the proof; see {@link #getBestColoring}
     */
    @Override
    public Coloring<V> getColoring() {
        if (!isOptimal()) {
            throw new IllegalStateException("a limit or an interrupt ended the search at " + result()
                    + "; getBestColoring() has the unproven coloring");
        }
        return getBestColoring();
    }

    /** The best coloring found. It is always proper, but proven to have the fewest colors only if {@link #isOptimal}. */
    public Coloring<V> getBestColoring() {
        int[] colors = result().coloring();
        Map<V, Integer> byVertex = new LinkedHashMap<>();
        for (int v = 0; v < colors.length; v++) {
            byVertex.put(vertices.get(v), colors[v] - 1);
        }
        return new ColoringImpl<>(Collections.unmodifiableMap(byVertex), result().upper());
    }

    /** No coloring has fewer colors than this. */
    public int getLowerBound() {
        return result().lower();
    }

    /** Whether the best coloring is proven to have the fewest colors. */
    public boolean isOptimal() {
        return result().status() == Status.OPTIMAL;
    }

    private synchronized Result result() {
        if (result == null) {
            try (Solver solver = new Solver(options)) {
                result = solver.solve(graph);
            }
        }
        return result;
    }
}
