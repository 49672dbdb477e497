package dev.chi.internal.proof;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Proof;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose lower bound is to be proven.
 *
 * @param edges whether the bound is on the colors of its edges
 * @param prover an engine for the same problem whose bounds carry proofs
 */
public record Subject(Graph graph, boolean edges, ColoringEngine prover) {
    @Nullable
    Proof proofOf(LowerBound bound) {
        if (!edges) {
            return Proofs.of(graph, bound);
        }
        return bound.value() <= graph.maxDegree() ? new DegreeProof(graph) : bound.proof();
    }

    /** Has the prover decide whether the graph needs this many colors. The bounds start from a floor of one fewer. */
    SharedBounds ask(int colors, SolveContext search) {
        SharedBounds bounds = SharedBounds.asking(edges ? (int) graph.size() : graph.order(), colors);
        if (!bounds.settled()) {
            prover.solve(graph, search.on(bounds));
        }
        return bounds;
    }

    /** A bound whose proof is ready and short. */
    LowerBound cheapBound() {
        return edges ? LowerBound.of(graph.maxDegree(), "max-degree") : LowerBound.ofClique(GreedyClique.of(graph));
    }
}
