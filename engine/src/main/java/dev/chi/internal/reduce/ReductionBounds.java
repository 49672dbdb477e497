package dev.chi.internal.reduce;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.SharedBounds;

/** The bounds of a reduced graph. Each improvement is passed on to the whole graph, and colors are counted there. */
final class ReductionBounds {
    private final Reduction reduction;
    private final SharedBounds whole;
    private final SharedBounds bounds;
    private int liftedCount = Integer.MAX_VALUE;
    private boolean seeded;

    ReductionBounds(Reduction reduction, int floor, SharedBounds whole) {
        this.reduction = reduction;
        this.whole = whole;
        this.bounds = whole.ofPart(reduction.graph().order(), whole.question(), this::passOn);
        bounds.raise(Subgraphs.floor(floor));
        bounds.offer(Subgraphs.restrict(whole.coloring(), reduction.vertices()));
        seeded = true;
        if (bounds.settled() || bounds.upper() < reduction.graph().order()) {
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
        whole.raise(Subgraphs.embed(bounds.lowerBound(), reduction.vertices()));
        Coloring coloring = bounds.coloring();
        boolean trivial = coloring.count() == reduction.graph().order();
        if (coloring.count() < Math.min(liftedCount, whole.upper()) && (!trivial || bounds.settled())) {
            liftedCount = coloring.count();
            whole.offer(new Coloring(reduction.lift(coloring.toArray()), trivial ? "reduction" : coloring.source()));
        }
    }
}
