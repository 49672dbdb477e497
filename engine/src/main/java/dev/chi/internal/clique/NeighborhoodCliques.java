package dev.chi.internal.clique;

import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Cost;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An exact maximum-clique search that never builds the matrix of the whole graph.
 *
 * <p>With the vertices ranked by degree, every clique consists of its lowest member and some of that member's higher
 * neighbors. Those neighborhoods are small even in a graph with hubs, and {@link MaxClique} searches them one by one,
 * from the top down.
 */
public final class NeighborhoodCliques {
    private static final int NODES_PER_POLL = 200;

    private final Graph graph;
    private final int[] ranked;
    /** For each visited vertex, its neighbors that were visited before it. */
    private final int[] @Nullable [] higher;
    /** One more than a vertex's number in the current neighborhood, or 0. */
    private final int[] positions;

    private int next;
    private int[] members = {};
    private int[] best;
    private @Nullable MaxClique current;

    /** Looks for cliques larger than {@code known}. */
    public NeighborhoodCliques(Graph graph, int[] known) {
        this.graph = graph;
        this.ranked = GreedyClique.byRisingDegree(graph);
        this.higher = new int[graph.order()][];
        this.positions = new int[graph.order()];
        this.next = graph.order();
        this.best = known;
    }

    /** The lists, and two matrices of one neighborhood, which has at most √(2m) vertices. */
    public static long bytesFor(Graph graph) {
        return 32L * graph.order() + 5 * graph.size();
    }

    /** Takes a clique found elsewhere if it is larger, so that the search prunes more. */
    public void offer(int[] clique) {
        best = clique.length > best.length ? clique : best;
    }

    public int[] best() {
        return best;
    }

    /** Goes on until {@code pause}, and says whether {@link #best()} is proven to be a maximum. */
    public boolean run(BooleanSupplier pause) {
        while (current != null || next > 0) {
            if (current == null) {
                current = open(ranked[--next]);
            } else {
                boolean done = current.run(NODES_PER_POLL);
                take(current.best());
                current = done ? null : current;
            }
            if (pause.getAsBoolean()) {
                break;
            }
        }
        return current == null && next == 0;
    }

    private @Nullable MaxClique open(int vertex) {
        members = graph.neighbors(vertex);
        Cost.SCAN.spend(40 + 4L * members.length);
        int count = 0;
        for (int neighbor : members) {
            if (higher[neighbor] != null) {
                members[count++] = neighbor;
            }
        }
        members = Arrays.copyOf(members, count);
        higher[vertex] = members;
        take(new int[0]);
        if (count < best.length) {
            return null;
        }
        Graph inside = inside();
        return 2 * inside.size() < (long) best.length * (best.length - 1) ? null : search(inside);
    }

    private MaxClique search(Graph inside) {
        MaxClique search = new MaxClique(BitGraph.of(inside));
        // Only the length of this placeholder matters: it prunes, and is too short for take() to accept.
        search.offer(new int[best.length - 1]);
        return search;
    }

    private Graph inside() {
        for (int i = 0; i < members.length; i++) {
            positions[members[i]] = i + 1;
        }
        GraphBuilder builder = Graph.builder(members.length);
        for (int i = 0; i < members.length; i++) {
            Cost.SCAN.spend(2L * higher[members[i]].length);
            for (int other : higher[members[i]]) {
                if (positions[other] > 0) {
                    builder.addEdge(i, positions[other] - 1);
                }
            }
        }
        for (int member : members) {
            positions[member] = 0;
        }
        Graph inside = builder.build();
        Cost.EDGE.spend(inside.size());
        return inside;
    }

    private void take(int[] inside) {
        if (inside.length >= best.length) {
            best = new int[inside.length + 1];
            Arrays.setAll(best, i -> i < inside.length ? members[inside[i]] : ranked[next]);
        }
    }
}
