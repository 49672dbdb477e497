package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The connected components of a graph or of its complement, in linear time. Each lists its vertices in order. */
public final class Components {
    private Components() {}

    /** No edge joins two of these, so the chromatic number is the largest of theirs. */
    public static List<int[]> of(Graph graph) {
        List<int[]> parts = new ArrayList<>();
        boolean[] seen = new boolean[graph.order()];
        int[] queue = new int[graph.order()];
        for (int root = 0; root < seen.length; root++) {
            if (seen[root]) {
                continue;
            }
            int size = 0;
            seen[root] = true;
            queue[size++] = root;
            for (int head = 0; head < size && size < seen.length; head++) {
                for (int rank = 0, degree = graph.degree(queue[head]); rank < degree; rank++) {
                    int other = graph.neighbor(queue[head], rank);
                    if (!seen[other]) {
                        seen[other] = true;
                        queue[size++] = other;
                    }
                }
            }
            parts.add(sorted(queue, size));
        }
        return parts;
    }

    /** Every edge between two of these is present, so they share no color and the chromatic numbers add up. */
    static List<int[]> ofComplement(Graph graph) {
        List<int[]> parts = new ArrayList<>();
        int[] unseen = new int[graph.order()];
        Arrays.setAll(unseen, v -> v);
        int[] queue = new int[graph.order()];
        for (int left = unseen.length; left > 0; ) {
            int size = 0;
            queue[size++] = unseen[--left];
            for (int head = 0; head < size && left > 0; head++) {
                int kept = 0;
                for (int i = 0; i < left; i++) {
                    if (graph.adjacent(queue[head], unseen[i])) {
                        unseen[kept++] = unseen[i];
                    } else {
                        queue[size++] = unseen[i];
                    }
                }
                left = kept;
            }
            parts.add(sorted(queue, size));
        }
        return parts;
    }

    /** The subgraph on each part of a partition. Unlike {@link Graph#induced}, it is linear for any number of parts. */
    public static List<Graph> subgraphs(Graph graph, List<int[]> parts) {
        int[] positions = new int[graph.order()];
        Arrays.fill(positions, -1);
        List<Graph> subgraphs = new ArrayList<>();
        for (int[] part : parts) {
            if (part.length > graph.order() / 16) {
                subgraphs.add(graph.induced(part));
                continue;
            }
            GraphBuilder builder = Graph.builder(part.length);
            for (int i = 0; i < part.length; i++) {
                positions[part[i]] = i;
                for (int other : graph.neighbors(part[i])) {
                    if (positions[other] >= 0) {
                        builder.addEdge(positions[other], i);
                    }
                }
            }
            for (int vertex : part) {
                positions[vertex] = -1;
            }
            subgraphs.add(builder.build());
        }
        return subgraphs;
    }

    private static int[] sorted(int[] queue, int size) {
        int[] part = Arrays.copyOf(queue, size);
        Arrays.sort(part);
        return part;
    }
}
