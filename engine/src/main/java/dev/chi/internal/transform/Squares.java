package dev.chi.internal.transform;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.edges.Edges;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The squares of a graph and of its line graph. Each input vertex has some members, which are derived vertices, and a
 * derived vertex sees the members of some input vertices, its sources. The edges are counted before any is stored.
 */
final class Squares {
    private final int order;
    private final int[][] members;
    private final IntFunction<int[]> sources;
    /** Members that fill a 64th of the derived graph are also kept as bits, so that dense graphs go a word at a time. */
    private final @Nullable BitSet[] dense;

    private final BitSet union = new BitSet();
    private final int[] seenBy;

    private Squares(int order, int[][] members, IntFunction<int[]> sources) {
        this.order = order;
        this.members = members;
        this.sources = sources;
        this.dense = new BitSet[members.length];
        this.seenBy = new int[order];
        for (int v = 0; v < members.length; v++) {
            if (members[v].length > order / 64) {
                BitSet bits = new BitSet(order);
                Arrays.stream(members[v]).forEach(bits::set);
                dense[v] = bits;
            }
        }
    }

    /** Null if it has too many edges. */
    static @Nullable Graph ofGraph(Graph graph, long maxEdges) {
        int[][] around = new int[graph.order()][];
        Arrays.setAll(around, v -> joined(graph.neighbors(v), new int[] {v}));
        return new Squares(graph.order(), around, graph::neighbors).build(maxEdges);
    }

    /** Null if it has too many edges. */
    static @Nullable Graph ofLineGraph(Graph graph, long maxEdges) {
        Edges edges = new Edges(graph);
        int[][] incident = new int[graph.order()][];
        Arrays.setAll(
                incident,
                v -> IntStream.range(0, graph.degree(v))
                        .map(rank -> edges.at(v, rank))
                        .toArray());
        IntFunction<int[]> near = edge -> joined(graph.neighbors(edges.low(edge)), graph.neighbors(edges.high(edge)));
        return new Squares(edges.count(), incident, near).build(maxEdges);
    }

    private static int[] joined(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private @Nullable Graph build(long maxEdges) {
        long[] size = {0};
        Arrays.fill(seenBy, -1);
        for (int v = 0; v < order && size[0] <= maxEdges; v++) {
            visitLaterNeighbors(v, u -> size[0]++);
        }
        if (size[0] > maxEdges) {
            return null;
        }
        GraphBuilder builder = Graph.builder(order);
        Arrays.fill(seenBy, -1);
        IntStream.range(0, order).forEach(v -> visitLaterNeighbors(v, u -> builder.addEdge(v, u)));
        return builder.build();
    }

    private void visitLaterNeighbors(int v, IntConsumer visitor) {
        union.clear();
        for (int source : sources.apply(v)) {
            BitSet bits = dense[source];
            if (bits != null) {
                union.or(bits);
            }
            for (int i = 0; bits == null && i < members[source].length; i++) {
                visit(v, members[source][i], visitor);
            }
        }
        for (int u = union.nextSetBit(v); u >= 0; u = union.nextSetBit(u + 1)) {
            visit(v, u, visitor);
        }
    }

    private void visit(int v, int u, IntConsumer visitor) {
        if (u > v && seenBy[u] != v) {
            seenBy[u] = v;
            visitor.accept(u);
        }
    }
}
