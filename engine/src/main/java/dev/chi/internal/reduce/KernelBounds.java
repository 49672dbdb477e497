package dev.chi.internal.reduce;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.SharedBounds;

/** The bounds of a kernel. Each improvement is passed on to the whole graph, and colors are counted there. */
final class KernelBounds {
    private final Kernel kernel;
    private final SharedBounds whole;
    private final SharedBounds bounds;
    private int liftedCount = Integer.MAX_VALUE;
    private boolean seeded;

    KernelBounds(Kernel kernel, int floor, SharedBounds whole) {
        this.kernel = kernel;
        this.whole = whole;
        this.bounds = new SharedBounds(kernel.graph().order(), whole.question(), this::passOn);
        bounds.raise(Subgraphs.floor(floor));
        bounds.offer(Subgraphs.restrict(whole.coloring(), kernel.vertices()));
        seeded = true;
        if (bounds.settled() || bounds.upper() < kernel.graph().order()) {
            passOn();
        }
    }

    SharedBounds bounds() {
        return bounds;
    }

    private synchronized void passOn() {
        if (!seeded) {
            return;
        }
        whole.raise(Subgraphs.embed(bounds.lowerBound(), kernel.vertices()));
        Coloring coloring = bounds.coloring();
        boolean trivial = coloring.count() == kernel.graph().order();
        if (coloring.count() < Math.min(liftedCount, whole.upper()) && (!trivial || bounds.settled())) {
            liftedCount = coloring.count();
            whole.offer(new Coloring(kernel.lift(coloring.toArray()), trivial ? "reduction" : coloring.source()));
        }
    }
}
