package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.internal.heuristic.Coalescence;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;

/**
 * Christofides' algorithm, started from the bounds that it is given and pruned by counting.
 *
 * <p>Some optimal coloring has a maximal independent set as the class of any chosen vertex, a
 * maximal set of the rest as the next class, and so on (theorem III.1), so only those need to be tried.
 */
public final class Christofides implements ColoringEngine {
    public static final String NAME = "christofides";

    /** @throws IllegalStateException naming the missing flag, if native memory is out of reach */
    public Christofides() {
        OffHeap.require();
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        SharedBounds bounds = search.bounds();
        if (!bounds.settled() && bounds.upper() == graph.order()) {
            bounds.offer(Coalescence.color(graph, search.budget()));
        }
        raiseForAnEdge(graph, bounds);
        // The target is read first: while the bounds are open after that, it is at least the lower bound.
        for (int k = bounds.target(); !search.over(); k = bounds.target()) {
            try {
                new Descent(graph, search, k).run();
            } catch (Halt halt) {
                if (bounds.target() == k && !search.awaitRoom()) {
                    return;
                }
            }
        }
    }

    /** One edge needs two colors. */
    public static void raiseForAnEdge(Graph graph, SharedBounds bounds) {
        if (graph.size() > 0) {
            bounds.raise(LowerBound.of(2, NAME));
        }
    }
}
