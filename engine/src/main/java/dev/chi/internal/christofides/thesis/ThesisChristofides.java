package dev.chi.internal.christofides.thesis;

import dev.chi.graph.Graph;
import dev.chi.internal.christofides.Christofides;
import dev.chi.internal.christofides.OffHeap;
import dev.chi.internal.heuristic.WelshPowell;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;

/** The 1972 program as an engine: a {@link ThesisSearch}, and a greedy coloring if a limit stops it. */
public final class ThesisChristofides implements ColoringEngine {
    /** @throws IllegalStateException naming the missing flag, if native memory is out of reach */
    public ThesisChristofides() {
        OffHeap.require();
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        SharedBounds bounds = search.bounds();
        do {
            searchLevels(graph, search);
        } while (search.awaitRoom());
        if (!bounds.settled()) {
            // Breadth-first order has no coloring to show before its last step.
            bounds.offer(WelshPowell.color(graph, search.budget()));
            Christofides.raiseForAnEdge(graph, bounds);
        }
    }

    private static void searchLevels(Graph graph, SolveContext search) {
        long bytes = BitGraph.bytesFor(graph.order());
        if (graph.order() > 0
                && graph.order() <= BitGraph.MAX_ORDER
                && search.budget().reserve(bytes)) {
            try (ThesisSearch levels = new ThesisSearch(BitGraph.of(graph), search)) {
                levels.run();
            } catch (Halt halt) {
                // The bounds say whether that was a success or a limit.
            } finally {
                search.budget().release(bytes);
            }
        }
    }
}
