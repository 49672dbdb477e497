package dev.chi.internal.reduce;

import dev.chi.internal.proof.Proofs;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import java.util.Arrays;

/** Carries bounds between a graph and the subgraph in which {@code vertices[i]} is vertex i. */
final class Subgraphs {
    private Subgraphs() {}

    static Coloring restrict(Coloring coloring, int[] vertices) {
        int[] colors = new int[vertices.length];
        Arrays.setAll(colors, i -> coloring.colorOf(vertices[i]));
        return new Coloring(colors, coloring.source());
    }

    /** The bound as one on the whole graph, which needs at least the colors of its subgraph. */
    static LowerBound embed(LowerBound bound, int[] vertices) {
        int[] clique = bound.clique();
        return clique == null
                ? LowerBound.of(bound.value(), bound.source(), Proofs.within(vertices, bound.proof()))
                : LowerBound.ofClique(embed(clique, vertices));
    }

    static int[] embed(int[] members, int[] vertices) {
        int[] embedded = new int[members.length];
        Arrays.setAll(embedded, i -> vertices[members[i]]);
        return embedded;
    }

    /** The value of the bound as a floor for a subgraph, which may not hold the clique. */
    static LowerBound floor(int value) {
        return LowerBound.of(value, "floor");
    }
}
