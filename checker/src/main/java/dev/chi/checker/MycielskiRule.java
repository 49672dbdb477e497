package dev.chi.checker;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * A chain of generalized Mycielski steps from a clique, each of which adds a color by Stiebitz's theorem.
 *
 * <p>A step over H stacks levels of copies of H's vertices on H. For every edge uv of H it joins u on each level to v on
 * the next, and it joins an apex to the whole top level. Copies need not be distinct, as a homomorphic image needs at
 * least the colors of its source. The theorem fails over an arbitrary H, so H is only ever what this class has built:
 * the clique, and the edges that the steps so far required.
 */
final class MycielskiRule {
    private final Adjacency graph;
    private final Tokens in;

    /** The edges of H in both directions, as {@code from * order + to}. */
    private final Set<Long> arcs = new HashSet<>();

    MycielskiRule(Adjacency graph, Tokens in) {
        this.graph = graph;
        this.in = in;
    }

    VertexRules.Part check() throws IOException, Rejection {
        int[] clique = in.vertices(graph.order());
        in.require(clique.length >= 2, "a Mycielski chain starts from a clique of at least two vertices");
        for (int i = 0; i < clique.length; i++) {
            for (int j = 0; j < i; j++) {
                join(clique[j], clique[i]);
            }
        }
        int bound = clique.length;
        for (; in.take("apex"); bound++) {
            step(in.item(graph.order()));
        }
        return new VertexRules.Part(bound, vertices());
    }

    /** A level has a copy of each vertex of H, in ascending order of those. */
    private void step(int apex) throws IOException, Rejection {
        Long[] base = arcs.toArray(new Long[0]);
        int[] vertices = vertices();
        int[] below = vertices;
        while (in.take("level")) {
            int[] above = new int[vertices.length];
            for (int i = 0; i < above.length; i++) {
                above[i] = in.item(graph.order());
            }
            for (long arc : base) {
                int u = Arrays.binarySearch(vertices, (int) (arc / graph.order()));
                int v = Arrays.binarySearch(vertices, (int) (arc % graph.order()));
                join(below[u], above[v]);
            }
            below = above;
        }
        for (int top : below) {
            join(top, apex);
        }
    }

    private void join(int u, int v) throws Rejection {
        graph.requireEdge(u, v, in);
        if (arcs.add((long) u * graph.order() + v)) {
            arcs.add((long) v * graph.order() + u);
            in.charge(200);
        }
    }

    private int[] vertices() {
        return arcs.stream()
                .mapToInt(arc -> (int) (arc / graph.order()))
                .sorted()
                .distinct()
                .toArray();
    }
}
