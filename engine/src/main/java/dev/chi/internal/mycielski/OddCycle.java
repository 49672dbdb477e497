package dev.chi.internal.mycielski;

import dev.chi.graph.Graph;
import dev.chi.internal.proof.text.ProofText;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SolveContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides in linear time whether a graph needs a third color. With two, the first vertex of a component fixes the colors
 * of all others, so an edge within one level of a breadth-first search closes an odd cycle.
 */
public final class OddCycle implements Proof {
    private final Graph graph;

    /** The proof for a graph that is known to need three colors. */
    public OddCycle(Graph graph) {
        this.graph = graph;
    }

    public static boolean exists(Graph graph) {
        return find(graph) != null;
    }

    private static int @Nullable [] find(Graph graph) {
        // Levels count from 1, and 0 marks a vertex not yet reached.
        int[] levels = new int[graph.order()];
        int[] queue = new int[graph.order()];
        for (int root = 0, head = 0, size = 0; root < levels.length; root++) {
            if (levels[root] == 0) {
                levels[root] = 1;
                queue[size++] = root;
            }
            for (; head < size; head++) {
                int vertex = queue[head];
                for (int rank = 0, degree = graph.degree(vertex); rank < degree; rank++) {
                    int other = graph.neighbor(vertex, rank);
                    if (levels[other] == levels[vertex]) {
                        return close(graph, levels, vertex, other);
                    }
                    if (levels[other] == 0) {
                        levels[other] = levels[vertex] + 1;
                        queue[size++] = other;
                    }
                }
            }
        }
        return null;
    }

    /** Climbs from both ends of an edge within a level until the two paths meet. */
    private static int[] close(Graph graph, int[] levels, int left, int right) {
        Deque<Integer> cycle = new ArrayDeque<>();
        for (; left != right; left = parent(graph, levels, left), right = parent(graph, levels, right)) {
            cycle.addFirst(left);
            cycle.addLast(right);
        }
        cycle.addFirst(left);
        return cycle.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int parent(Graph graph, int[] levels, int vertex) {
        int rank = 0;
        while (levels[graph.neighbor(vertex, rank)] != levels[vertex] - 1) {
            rank++;
        }
        return graph.neighbor(vertex, rank);
    }

    @Override
    public int[] vertices() {
        int[] cycle = find(graph);
        if (cycle == null) {
            throw new IllegalStateException("a graph that was said to need three colors has no odd cycle");
        }
        return cycle;
    }

    @Override
    public String reason() {
        return "they form a cycle of odd length";
    }

    @Override
    public boolean ready() {
        return true;
    }

    @Override
    public void write(ProofText out, IntUnaryOperator names, SolveContext search) {
        out.line("cycle").vertices(vertices(), names);
    }
}
