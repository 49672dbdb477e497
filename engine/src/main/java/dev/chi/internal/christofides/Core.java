package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What must be searched to color a graph with k colors: the components left when vertices with fewer than k neighbors
 * are peeled off. Such a vertex finds a free color when it is put back. The numbers of independent sets of components
 * multiply, so each is searched alone.
 */
final class Core {
    private final Graph graph;
    private final int k;
    private final int[] degree;
    private final int[] peeled;
    private final int[] position;
    private int peeledCount;

    Core(Graph graph, int k, Pace pace) {
        this.graph = graph;
        this.k = k;
        this.degree = new int[graph.order()];
        this.peeled = new int[graph.order()];
        this.position = new int[graph.order()];
        for (int v = 0; v < graph.order(); v++) {
            degree[v] = graph.degree(v);
            if (degree[v] < k) {
                peeled[peeledCount++] = v;
            }
        }
        for (int done = 0; done < peeledCount; done++) {
            for (int u : neighbors(peeled[done], pace)) {
                if (degree[u]-- == k) {
                    peeled[peeledCount++] = u;
                }
            }
        }
    }

    /** The vertices of each component, smallest component first. */
    List<int[]> components(Pace pace) {
        List<int[]> components = new ArrayList<>();
        boolean[] seen = new boolean[graph.order()];
        int[] queue = new int[graph.order() - peeledCount];
        for (int start = 0; start < graph.order(); start++) {
            if (degree[start] < k || seen[start]) {
                continue;
            }
            seen[start] = true;
            queue[0] = start;
            int size = 1;
            for (int done = 0; done < size; done++) {
                position[queue[done]] = done;
                for (int u : neighbors(queue[done], pace)) {
                    if (degree[u] >= k && !seen[u]) {
                        seen[u] = true;
                        queue[size++] = u;
                    }
                }
            }
            components.add(Arrays.copyOf(queue, size));
        }
        components.sort(Comparator.comparingInt(component -> component.length));
        return components;
    }

    /** The subgraph on one of the {@link #components}, in time that depends on that component only. */
    Graph subgraph(int[] component, Pace pace) {
        GraphBuilder part = Graph.builder(component.length);
        for (int i = 0; i < component.length; i++) {
            for (int u : neighbors(component[i], pace)) {
                if (degree[u] >= k && position[u] > i) {
                    part.addEdge(i, position[u]);
                }
            }
        }
        return part.build();
    }

    /** Colors the peeled vertices, last first, given colors below k for all the others. */
    void putBack(int[] colors) {
        for (int i = 0; i < peeledCount; i++) {
            colors[peeled[i]] = -1;
        }
        FirstFit.complete(graph, colors, Arrays.copyOf(peeled, peeledCount));
    }

    private int[] neighbors(int vertex, Pace pace) {
        pace.charge(graph.degree(vertex) + 1L);
        return graph.neighbors(vertex);
    }
}
