package dev.chi.internal.search;

import dev.chi.graph.Graph;

/** An exact coloring algorithm. Implementations keep no state between calls, so threads may share them. */
public interface ColoringEngine {
    /**
     * Tightens {@code search.bounds()} until they are settled or the time or memory budget runs out.
     *
     * <p>The calling thread works, and may hand parts to idle workers. On return none of those is still running and
     * all reserved memory is released. An engine reports only through the bounds: it offers proper colorings, and
     * raises the lower bound only for what it has exhausted.
     */
    void solve(Graph graph, SolveContext search);
}
