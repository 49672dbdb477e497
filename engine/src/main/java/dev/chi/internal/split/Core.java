package dev.chi.internal.split;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subgraph whose tree is cut: what is left once vertices with fewer neighbors than a clique has members are peeled.
 * Put back in reverse order, each finds a color among the clique's, so the graph needs no more colors than the larger of
 * the clique and the core does. Immutable.
 */
final class Core {
    final Graph graph;
    final BitGraph matrix;
    /** For each vertex of the core, its number in the whole graph. */
    final int[] vertices;

    private final Graph whole;
    private final int[] peeled;

    Core(Graph whole, int cliqueSize) {
        int[] degrees = IntStream.range(0, whole.order()).map(whole::degree).toArray();
        int[] low = IntStream.range(0, whole.order())
                .filter(v -> degrees[v] < cliqueSize)
                .toArray();
        int[] queue = Arrays.copyOf(low, whole.order());
        int count = low.length;
        for (int head = 0; head < count; head++) {
            for (int neighbor : whole.neighbors(queue[head])) {
                if (degrees[neighbor]-- == cliqueSize) {
                    queue[count++] = neighbor;
                }
            }
        }
        this.whole = whole;
        peeled = Arrays.copyOf(queue, count);
        vertices = IntStream.range(0, whole.order())
                .filter(v -> degrees[v] >= cliqueSize)
                .toArray();
        if (vertices.length > Cut.MAX_ORDER) {
            throw new IllegalArgumentException("the graph has " + vertices.length
                    + " vertices besides those of low degree, and at most " + Cut.MAX_ORDER + " can be split");
        }
        graph = whole.induced(vertices);
        matrix = BitGraph.of(graph);
    }

    /** The connected components, each in ascending order. */
    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < graph.order(); first = seen.nextClearBit(first)) {
            List<Integer> members = new ArrayList<>(List.of(first));
            seen.set(first);
            for (int head = 0; head < members.size(); head++) {
                for (int neighbor : graph.neighbors(members.get(head))) {
                    if (!seen.get(neighbor)) {
                        seen.set(neighbor);
                        members.add(neighbor);
                    }
                }
            }
            components.add(members.stream().mapToInt(v -> v).sorted().toArray());
        }
        return components;
    }

    /** Extends a coloring of the core to the whole graph. */
    Coloring lift(Coloring coloring) {
        int[] colors = new int[whole.order()];
        Arrays.fill(colors, -1);
        for (int v = 0; v < vertices.length; v++) {
            colors[vertices[v]] = coloring.colorOf(v);
        }
        FirstFit.complete(whole, colors, peeled);
        return new Coloring(colors, coloring.source());
    }
}
