package dev.chi.internal.lists;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.Budget;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A graph, the colors {@code 0 .. colors() - 1}, and the colors that each vertex may take. Immutable. */
public final class ListProblem {
    /** Both ends in the builder's array, which grows by doubling, and again in the graph. */
    private static final int BYTES_PER_EDGE = 24;

    private static final int MEMBERS_PER_POLL = 16;

    private final Graph graph;
    private final int colors;
    private final Choices[] choices;

    /** Keeps {@code choices}, which name no color beyond {@code colors}. */
    public ListProblem(Graph graph, int colors, Choices[] choices) {
        this.graph = graph;
        this.colors = colors;
        this.choices = choices;
    }

    Graph graph() {
        return graph;
    }

    int colors() {
        return colors;
    }

    boolean constrained(int vertex) {
        return choices[vertex].count(colors) < colors;
    }

    boolean allows(int vertex, int color) {
        return choices[vertex].allows(color);
    }

    Choices choices(int vertex) {
        return choices[vertex];
    }

    /** The problem on some vertices, in which {@code vertices[i]} becomes vertex {@code i}. */
    public ListProblem induced(int[] vertices) {
        Choices[] kept = new Choices[vertices.length];
        Arrays.setAll(kept, i -> choices[vertices[i]]);
        return new ListProblem(graph.induced(vertices), colors, kept);
    }

    /** The same problem, but with any color allowed to these vertices. */
    public ListProblem freeing(int... vertices) {
        Choices[] kept = choices.clone();
        for (int vertex : vertices) {
            kept[vertex] = Choices.ANY;
        }
        return new ListProblem(graph, colors, kept);
    }

    /** The colors that some vertex may take, in ascending order. No solution has any other. */
    int[] usableColors() {
        BitSet usable = new BitSet();
        for (Choices some : choices) {
            for (int color = some.next(usable.nextClearBit(0)); color < colors; ) {
                usable.set(color);
                color = some.next(usable.nextClearBit(color));
            }
        }
        return usable.stream().toArray();
    }

    /**
     * The graph, followed by a clique with a vertex for each {@linkplain #usableColors usable color}, which is joined to the
     * vertices barred from it. Its colorings with that many colors are this problem's, once each class is named after its
     * member of the clique.
     *
     * <p>Null if the time or the memory runs out. The clique's edges can far outnumber the graph's own, so they are charged
     * while the graph is built, when they take the most room.
     */
    public @Nullable Graph withColorClique(Budget budget) {
        return withColorClique(usableColors(), budget);
    }

    /** For a caller that already has the {@link #usableColors}. */
    @Nullable
    Graph withColorClique(int[] members, Budget budget) {
        long edges = (long) members.length * (members.length - 1) / 2;
        for (Choices some : choices) {
            edges += members.length - some.count(colors);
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
