package dev.chi.checker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A proof that a graph's vertices need some number of colors. It has one or more parts, each a bound on the subgraph of
 * its own vertices. Vertices of different parts must be adjacent, so parts share no color, and their bounds add up.
 */
final class VertexRules {
    private VertexRules() {}

    /** The subgraph on these vertices needs at least {@code bound} colors. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Part(int bound, int[] vertices) {}

    /** Returns the bound that is proven. */
    static int check(Adjacency graph, Tokens in, @Nullable ClauseExport export) throws IOException, Rejection {
        List<Integer> earlier = new ArrayList<>();
        int bound = 0;
        do {
            long room = in.room;
            Part part = part(graph, in, export);
            in.room = room;
            in.charge(32L * part.vertices().length);
            for (int u : earlier) {
                for (int v : part.vertices()) {
                    graph.requireEdge(u, v, in);
                }
            }
            for (int v : part.vertices()) {
                earlier.add(v);
            }
            bound += part.bound();
        } while (in.take("join"));
        return bound;
    }

    private static Part part(Adjacency graph, Tokens in, @Nullable ClauseExport export) throws IOException, Rejection {
        if (in.take("clique")) {
            int[] clique = in.vertices(graph.order());
            graph.requireClique(clique, in);
            return new Part(clique.length, clique);
        } else if (in.take("cycle")) {
            int[] cycle = in.vertices(graph.order());
            in.require(cycle.length % 2 == 1, "the cycle is even");
            for (int i = 0; i < cycle.length; i++) {
                graph.requireEdge(cycle[i], cycle[(i + 1) % cycle.length], in);
            }
            return new Part(3, cycle);
        } else if (in.take("mycielski")) {
            return new MycielskiRule(graph, in).check();
        } else if (in.take("squares")) {
            return new BicliqueRules(graph, in).squares();
        } else if (in.take("bicliques")) {
            return new BicliqueRules(graph, in).bicliques();
        } else if (in.take("subgraph")) {
            return subgraph(graph, in, export);
        }
        throw in.expected("clique, cycle, mycielski, squares, bicliques or subgraph");
    }

    /** Each of these rules refutes one color fewer than the bound, and calls the i-th vertex of the list i. */
    private static Part subgraph(Adjacency graph, Tokens in, @Nullable ClauseExport export)
            throws IOException, Rejection {
        int[] vertices = in.vertices(graph.order());
        in.expect("needs");
        int bound = in.number(3, vertices.length);
        if (in.take("tree")) {
            new TreeRule(graph.matrix(vertices, in), bound - 1, in).check();
        } else if (in.take("weights")) {
            new WeightRule(graph.matrix(vertices, in), bound - 1, in).check();
        } else if (in.take("clauses")) {
            new ClauseRule(graph, vertices, bound - 1, in).check(export);
        } else {
            throw in.expected("tree, weights or clauses");
        }
        return new Part(bound, vertices);
    }
}
