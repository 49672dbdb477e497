package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedBounds;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Watches a race's lower bound, and tells when it peels enough to be worth starting over on a smaller graph. The longer
 * the race has run, the more it has to lose, and the more must go.
 */
final class Shrinkage {
    private static final double SHARE_PER_SECOND = 0.1;
    private static final double MAX_SHARE = 0.25;

    private final Graph graph;
    private final SharedBounds bounds;
    private final AtomicInteger examined;
    private final Effort effort = new Effort();
    private volatile boolean due;

    /** The graph is already peeled against {@code floor}. */
    Shrinkage(Graph graph, int floor, SharedBounds bounds) {
        this.graph = graph;
        this.bounds = bounds;
        this.examined = new AtomicInteger(floor);
    }

    /** Any thread may poll this. Once true it stays true. */
    boolean due() {
        int lower = bounds.lower();
        int before = examined.get();
        if (lower > before && !bounds.settled() && examined.compareAndSet(before, lower)) {
            double share = Math.min(MAX_SHARE, SHARE_PER_SECOND * effort.ticks() / Effort.SECOND);
            if (Reduction.coreOrder(graph, lower) < graph.order() * (1 - share)) {
                due = true;
            }
        }
        return due;
    }
}
