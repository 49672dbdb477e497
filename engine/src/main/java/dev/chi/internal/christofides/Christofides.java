package dev.chi.internal.christofides;

import dev.chi.graph.Graph;
import dev.chi.internal.bounds.Coalescence;
import dev.chi.internal.bounds.WelshPowell;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Search;
import dev.chi.internal.search.SharedBounds;

/**
 * Christofides' algorithm. Some optimal coloring has a maximal independent set as the class of any chosen vertex, a
 * maximal set of the rest as the next class, and so on (theorem III.1), so only those need to be tried.
 */
public final class Christofides implements ColoringEngine {
    static final String NAME = "christofides";

    private final boolean tuned;

    private Christofides(boolean tuned) {
        if (!available()) {
            throw new IllegalStateException(
                    "the christofides engine keeps its states off the heap: start Java with " + OffHeap.FLAG);
        }
        this.tuned = tuned;
    }

    /** Whether the JVM was started with the flag that off-heap memory needs. */
    public static boolean available() {
        return OffHeap.available();
    }

    /**
     * The engine that starts from the bounds it is given, and prunes by counting.
     *
     * @throws IllegalStateException naming the missing flag, unless {@link #available}
     */
    public static Christofides tuned() {
        return new Christofides(true);
    }

    /**
     * The 1972 program.
     *
     * @throws IllegalStateException naming the missing flag, unless {@link #available}
     */
    public static Christofides thesis() {
        return new Christofides(false);
    }

    @Override
    public void solve(Graph graph, Search search) {
        if (tuned) {
            descend(graph, search);
        } else {
            ascend(graph, search);
        }
    }

    private static void descend(Graph graph, Search search) {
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
                if (bounds.target() == k) {
                    return;
                }
            }
        }
    }

    private static void ascend(Graph graph, Search search) {
        SharedBounds bounds = search.bounds();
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
        if (!bounds.settled()) {
            // Breadth-first order has no coloring to show before its last step.
            bounds.offer(WelshPowell.color(graph, search.budget()));
            raiseForAnEdge(graph, bounds);
        }
    }

    private static void raiseForAnEdge(Graph graph, SharedBounds bounds) {
        if (graph.size() > 0) {
            bounds.raise(LowerBound.of(2, NAME));
        }
    }
}
