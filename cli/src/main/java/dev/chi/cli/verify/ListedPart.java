package dev.chi.cli.verify;

import dev.chi.cli.lists.Terms;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some vertices of a graph, numbered from 0, to be colored with given colors. Only the blamed ones keep their lists. */
record ListedPart(Graph graph, Terms terms, int colors, List<Integer> vertices, Set<Integer> blamed) {
    /** A bound on the heap that one edge takes in a graph, its builder and the checker. */
    private static final int EDGE_BYTES = 64;

    /** The part can be colored within its lists exactly if this graph can with so many colors. */
    record Plain(Graph graph, int colors) {}

    static ListedPart whole(Graph graph, Terms terms, int colors) {
        List<Integer> all = IntStream.range(0, graph.order()).boxed().toList();
        return new ListedPart(graph, terms, colors, all, Set.copyOf(all));
    }

    ListedPart without(int vertex) {
        return new ListedPart(
                graph, terms, colors, vertices.stream().filter(v -> v != vertex).toList(), blamed);
    }

    ListedPart freeing(int vertex) {
        return new ListedPart(
                graph,
                terms,
                colors,
                vertices,
                blamed.stream().filter(v -> v != vertex).collect(Collectors.toSet()));
    }

    /**
     * Without the vertices that may take more colors than they have neighbors here. They can be colored last, so the answer
     * is the same, and a million free colors do not become a clique.
     */
    ListedPart core() {
        Graph part = induced();
        List<Integer> kept = IntStream.range(0, part.order())
                .filter(v -> options(vertices.get(v)) <= part.degree(v))
                .mapToObj(vertices::get)
                .toList();
        return new ListedPart(graph, terms, colors, kept, blamed);
    }

    private long options(int vertex) {
        if (!blamed.contains(vertex)) {
            return colors;
        }
        Set<Integer> only = terms.allowed().get(vertex);
        return only == null
                ? colors - terms.forbidden().getOrDefault(vertex, Set.of()).size()
                : only.stream().filter(color -> terms.permits(vertex, color)).count();
    }

    /**
     * The graph that a certificate is about: the vertices, then a clique of the colors that they may take, each joined to the
     * blamed vertices that may not. Null if it would not fit in memory.
     */
    @Nullable
    Plain plain() {
        int[] usable = terms.usable(colors, vertices, blamed);
        if (usable.length * (usable.length / 2L + vertices.size()) > CertificateCheck.MEMORY / EDGE_BYTES) {
            return null;
        }
        Graph part = induced();
        GraphBuilder builder = Graph.builder(part.order() + usable.length);
        for (int v = 0; v < part.order(); v++) {
            for (int u : part.neighbors(v)) {
                builder.addEdge(u, v);
            }
            for (int member = 0; member < usable.length && blamed.contains(vertices.get(v)); member++) {
                if (!terms.permits(vertices.get(v), usable[member])) {
                    builder.addEdge(v, part.order() + member);
                }
            }
        }
        for (int v = part.order(); v < builder.order(); v++) {
            for (int u = part.order(); u < v; u++) {
                builder.addEdge(u, v);
            }
        }
        return new Plain(builder.build(), usable.length);
    }

    private Graph induced() {
        return graph.induced(vertices.stream().mapToInt(v -> v).toArray());
    }
}
