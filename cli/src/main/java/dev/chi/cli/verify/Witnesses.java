package dev.chi.cli.verify;

import dev.chi.cli.text.EdgeEnds;
import dev.chi.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks colorings and cliques from the definitions. Vertices and colors are numbered from 1. */
final class Witnesses {
    private Witnesses() {}

    /** Why this is no proper coloring of the vertices or edges with the colors 1 to {@code colors}, or null if it is. */
    static @Nullable String coloringFault(List<Long> coloring, long colors, Graph graph, boolean edges) {
        long items = edges ? graph.size() : graph.order();
        if (coloring.size() != items) {
            return "the coloring has " + coloring.size() + " entries for " + items + (edges ? " edges" : " vertices");
        }
        for (int item = 0; item < items; item++) {
            long color = coloring.get(item);
            if (color < 1 || color > colors) {
                return (edges ? "edge " : "vertex ") + (item + 1) + " has color " + color + ", which is not from 1 to "
                        + colors;
            }
        }
        return edges ? edgeConflict(coloring, new EdgeEnds(graph)) : vertexConflict(coloring, graph);
    }

    private static @Nullable String vertexConflict(List<Long> coloring, Graph graph) {
        for (int v = 0; v < graph.order(); v++) {
            long color = coloring.get(v);
            for (int neighbor : graph.neighbors(v)) {
                if (coloring.get(neighbor) == color) {
                    return "adjacent vertices " + (v + 1) + " and " + (neighbor + 1) + " both have color " + color;
                }
            }
        }
        return null;
    }

    private static @Nullable String edgeConflict(List<Long> coloring, EdgeEnds edges) {
        long[] meetings = new long[2 * edges.count()];
        for (int edge = 0; edge < edges.count(); edge++) {
            meetings[2 * edge] = (edges.low(edge) + 1L) << 32 | coloring.get(edge);
            meetings[2 * edge + 1] = (edges.high(edge) + 1L) << 32 | coloring.get(edge);
        }
        Arrays.sort(meetings);
        for (int i = 1; i < meetings.length; i++) {
            if (meetings[i] == meetings[i - 1]) {
                return "two edges at vertex " + (meetings[i] >>> 32) + " both have color " + (int) meetings[i];
            }
        }
        return null;
    }

    /** Why these vertices are no clique, or null if they are. */
    static @Nullable String cliqueFault(List<Long> clique, Graph graph) {
        for (int i = 0; i < clique.size(); i++) {
            long vertex = clique.get(i);
            if (vertex < 1 || vertex > graph.order()) {
                return "the clique has vertex " + vertex + ", which is not from 1 to " + graph.order();
            }
            for (long earlier : clique.subList(0, i)) {
                if (!graph.adjacent((int) earlier - 1, (int) vertex - 1)) {
                    return "vertices " + earlier + " and " + vertex + " of the clique are not adjacent";
                }
            }
        }
        return null;
    }

    /** The same vertices, numbered from 0. */
    static List<Integer> vertexSet(String field, List<Long> vertices, Graph graph) throws FalseClaim {
        BitSet seen = new BitSet();
        for (long vertex : vertices) {
            if (vertex < 1 || vertex > graph.order() || seen.get((int) vertex)) {
                throw new FalseClaim("the " + field + " is not a set of the graph's vertices");
            }
            seen.set((int) vertex);
        }
        return vertices.stream().map(vertex -> (int) (vertex - 1)).toList();
    }

    /**
     * Whether the graph is seen to need so many colors without a search: by an edge, an odd cycle or being complete, and
     * for edges by a degree or an overfull component.
     */
    static boolean plainlyNeeds(long colors, Graph graph, boolean edges) {
        if (edges) {
            return colors <= graph.maxDegree() || hasOverfullComponent(colors - 1, graph);
        }
        long order = graph.order();
        return colors <= Math.min(1, order)
                || (colors <= order && graph.size() == order * (order - 1) / 2)
                || (colors == 2 && graph.size() > 0)
                || (colors == 3 && hasOddCycle(graph));
    }

    private static boolean hasOddCycle(Graph graph) {
        int[] side = new int[graph.order()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < side.length; root++) {
            if (side[root] == 0) {
                side[root] = 1;
                open.push(root);
            }
            while (!open.isEmpty()) {
                int v = open.pop();
                for (int neighbor : graph.neighbors(v)) {
                    if (side[neighbor] == side[v]) {
                        return true;
                    } else if (side[neighbor] == 0) {
                        side[neighbor] = -side[v];
                        open.push(neighbor);
                    }
                }
            }
        }
        return false;
    }

    /** One color is a matching, and so has at most half as many edges as a component has vertices. */
    private static boolean hasOverfullComponent(long colors, Graph graph) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < graph.order(); root = seen.nextClearBit(root)) {
            long order = 0;
            long degrees = 0;
            seen.set(root);
            for (open.push(root); !open.isEmpty(); order++) {
                for (int neighbor : graph.neighbors(open.pop())) {
                    degrees++;
                    if (!seen.get(neighbor)) {
                        seen.set(neighbor);
                        open.push(neighbor);
                    }
                }
            }
            if (degrees / 2 > colors * (order / 2)) {
                return true;
            }
        }
        return false;
    }
}
