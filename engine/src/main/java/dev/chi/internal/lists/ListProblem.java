package dev.chi.internal.lists;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph, the colors {@code 0 .. colors() - 1}, and the colors that each vertex is barred from. Immutable. */
public final class ListProblem {
    /** Both ends in the builder's array, which grows by doubling, and again in the graph. */
    private static final int BYTES_PER_EDGE = 24;

    private static final int MEMBERS_PER_POLL = 16;

    private final Graph graph;
    private final int colors;
    private final @Nullable BitSet[] barred;

    /** Keeps {@code barred}, in which null bars nothing, and no set is empty or reaches {@code colors}. */
    public ListProblem(Graph graph, int colors, @Nullable BitSet[] barred) {
        this.graph = graph;
        this.colors = colors;
        this.barred = barred;
    }

    Graph graph() {
        return graph;
    }

    int colors() {
        return colors;
    }

    boolean constrained(int vertex) {
        return barred[vertex] != null;
    }

    boolean allows(int vertex, int color) {
        BitSet set = barred[vertex];
        return set == null || !set.get(color);
    }

    /** A copy that the caller may change. */
    BitSet barred(int vertex) {
        BitSet set = barred[vertex];
        return set == null ? new BitSet() : (BitSet) set.clone();
    }

    /** The problem on some vertices, in which {@code vertices[i]} becomes vertex {@code i}. */
    public ListProblem induced(int[] vertices) {
        @Nullable BitSet[] kept = new BitSet[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            kept[i] = barred[vertices[i]];
        }
        return new ListProblem(graph.induced(vertices), colors, kept);
    }

    /** The same problem, but with any color allowed to these vertices. */
    public ListProblem freeing(int... vertices) {
        @Nullable BitSet[] kept = Arrays.copyOf(barred, barred.length);
        for (int vertex : vertices) {
            kept[vertex] = null;
        }
        return new ListProblem(graph, colors, kept);
    }

    /** The colors that some vertex may take, in ascending order. No solution has any other. */
    int[] usableColors() {
        BitSet barredEverywhere = new BitSet();
        barredEverywhere.set(0, colors);
        for (BitSet set : barred) {
            barredEverywhere.and(set == null ? new BitSet() : set);
        }
        return IntStream.range(0, colors)
                .filter(color -> !barredEverywhere.get(color))
                .toArray();
    }

    /**
     * The graph, followed by a clique with a vertex for each {@linkplain #usableColors usable color}, which is joined to the
     * vertices barred from it. Its colorings with that many colors are this problem's, once each class is named after its
     * member of the clique.
     */
    public Graph withColorClique() {
        return Objects.requireNonNull(withColorClique(usableColors(), Budget.unlimited()));
    }

    /**
     * As {@link #withColorClique()}, given the usable colors, or null if the time or the memory runs out. The clique's edges can
     * far outnumber the graph's own, so they are charged while the graph is built, when they take the most room.
     */
    @Nullable
    Graph withColorClique(int[] members, Budget budget) {
        long edges = (long) members.length * (members.length - 1) / 2;
        for (BitSet set : barred) {
            edges += set == null ? 0 : set.cardinality() - (colors - members.length);
        }
        long bytes = edges * BYTES_PER_EDGE;
        if (!budget.reserve(bytes)) {
            return null;
        }
        try {
            return join(members, budget);
        } finally {
            budget.release(bytes);
        }
    }

    private @Nullable Graph join(int[] members, Budget budget) {
        int order = graph.order();
        GraphBuilder builder = Graph.builder(order + members.length);
        for (int v = 0; v < order; v++) {
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                builder.addEdge(graph.neighbor(v, i), v);
            }
        }
        for (int member = 0; member < members.length; member++) {
            if (member % MEMBERS_PER_POLL == MEMBERS_PER_POLL - 1 && budget.spent()) {
                return null;
            }
            for (int v = 0; v < order + member; v++) {
                if (v >= order || !allows(v, members[member])) {
                    builder.addEdge(v, order + member);
                }
            }
        }
        return builder.build();
    }
}
