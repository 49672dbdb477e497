package dev.chi.internal.corneilgraham.thesis;

import java.util.function.BooleanSupplier;

/**
 * CLUSTER: finds α vertices with many edges among them. The choice affects only the speed of the search. An instance
 * holds scratch memory, so one thread at a time uses it.
 */
interface ClusterFinder {
    /**
     * Writes {@code alpha} distinct present vertices, no more than there are, to {@code graph.cluster}.
     *
     * @return false if it gave up because {@code stop} said so
     */
    boolean find(Frame graph, int alpha, BooleanSupplier stop);
}
