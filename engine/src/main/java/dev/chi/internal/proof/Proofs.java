package dev.chi.internal.proof;

import dev.chi.graph.Graph;
import dev.chi.internal.mycielski.OddCycle;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import org.jspecify.annotations.Nullable;

/** The proofs that every method shares: cliques, subgraphs and joins. */
public final class Proofs {
    private Proofs() {}

    /** The proof of a bound that is the graph's own, and no floor. Up to three colors there is always a short one. */
    public static @Nullable Proof of(Graph graph, LowerBound bound) {
        int[] clique = bound.clique();
        if (clique != null) {
            return new CliqueProof(clique);
        }
        return switch (bound.value()) {
            case 0, 1 -> new CliqueProof(new int[bound.value()]);
            case 2 -> new CliqueProof(anyEdge(graph));
            case 3 -> new OddCycle(graph);
            default -> bound.proof();
        };
    }

    private static int[] anyEdge(Graph graph) {
        int vertex = 0;
        while (graph.degree(vertex) == 0) {
            vertex++;
        }
        return new int[] {vertex, graph.neighbor(vertex, 0)};
    }

    /** A proof about the subgraph in which {@code vertices[i]} is vertex i, as one about the whole graph. */
    public static @Nullable Proof within(int[] vertices, @Nullable Proof proof) {
        return proof == null ? null : new SubgraphProof(vertices, proof);
    }
}
