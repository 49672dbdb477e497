package dev.chi.internal.polynomial;

import dev.chi.graph.Graph;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Orders the vertices so that the frontier, the placed vertices that still have unplaced neighbors, stays small. The
 * number of reduced graphs grows exponentially with the frontier; the polynomial does not depend on the order.
 */
final class NarrowOrder {
    private static final int SMALL_ORDER = 12;
    private static final int LARGE_ORDER = 500;
    private static final int STARTS = 32;
    private static final int COMPARED_PER_POLL = 16;

    private final Graph graph;
    private final int[] order;
    private final int[] unplacedNeighbors;
    private final boolean[] placed;
    /** The unplaced vertices that have a placed neighbor. */
    private final Set<Integer> reached = new TreeSet<>();

    private double cost;

    private NarrowOrder(Graph graph, int start, Runnable poll) {
        this.graph = graph;
        this.order = new int[graph.order()];
        this.unplacedNeighbors = new int[graph.order()];
        this.placed = new boolean[graph.order()];
        Arrays.setAll(unplacedNeighbors, graph::degree);
        int frontier = 0;
        for (int i = 0; i < order.length; i++) {
            poll.run();
            int vertex = i == 0 ? start : next(poll);
            frontier += growth(vertex);
            cost += Math.pow(3, frontier);
            order[i] = vertex;
            placed[vertex] = true;
            reached.remove(vertex);
            for (int neighbor : graph.neighbors(vertex)) {
                unplacedNeighbors[neighbor]--;
                if (!placed[neighbor]) {
                    reached.add(neighbor);
                }
            }
        }
    }

    /** The best of the greedy orders from several first vertices. */
    static int[] of(Graph graph, Runnable poll) {
        int n = graph.order();
        int starts = n <= SMALL_ORDER || n > LARGE_ORDER ? 1 : Math.min(n, STARTS);
        NarrowOrder best = new NarrowOrder(graph, 0, poll);
        for (int i = 1; i < starts; i++) {
            NarrowOrder other = new NarrowOrder(graph, i * n / starts, poll);
            best = other.cost < best.cost ? other : best;
        }
        return best.order;
    }

    /** The vertex that widens the frontier least, then the one with the most placed and the fewest unplaced neighbors. */
    private int next(Runnable poll) {
        int best = -1;
        long bestScore = Long.MAX_VALUE;
        long base = order.length + 1L;
        int compared = 0;
        for (int v :
                reached.isEmpty() ? IntStream.range(0, order.length).boxed().toList() : reached) {
            if (++compared % COMPARED_PER_POLL == 0) {
                poll.run();
            }
            if (!placed[v]) {
                int placedNeighbors = graph.degree(v) - unplacedNeighbors[v];
                long score =
                        ((placedNeighbors == 0 ? 1 : growth(v)) * base - placedNeighbors) * base + unplacedNeighbors[v];
                if (score < bestScore) {
                    best = v;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private int growth(int vertex) {
        int growth = unplacedNeighbors[vertex] > 0 ? 1 : 0;
        for (int i = 0; i < graph.degree(vertex); i++) {
            int neighbor = graph.neighbor(vertex, i);
            growth -= placed[neighbor] && unplacedNeighbors[neighbor] == 1 ? 1 : 0;
        }
        return growth;
    }
}
