package dev.chi.internal.corneilgraham;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.FramePool;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.SplitTree;
import dev.chi.internal.search.Subtree;

/** One task's walk of a subtree under a falling α. A subtree is named by the partial coloring at its root. */
final class TreeWalk implements Subtree {
    private final FramePool<TreeWalk> pool;
    private final int maxLimit;
    private final Kernels kernels;
    private final int[] partial;

    private double rootShare;
    private boolean started;
    private boolean active;

    TreeWalk(BitGraph graph, SolveContext search, FramePool<TreeWalk> pool, int maxLimit) {
        this.pool = pool;
        this.maxLimit = maxLimit;
        kernels = new Kernels(graph, maxLimit, 1, search);
        partial = new int[graph.order()];
    }

    /** Where the lease holder writes the root's partial coloring before {@link #assign}. */
    int[] root() {
        return partial;
    }

    void assign(double share) {
        rootShare = share;
        started = false;
        active = true;
    }

    @Override
    public boolean walk(SplitTree tree) {
        if (!started) {
            started = true;
            kernels.start(partial, limit(tree), rootShare);
        }
        boolean exhausted = false;
        while (!exhausted && !tree.shouldPause()) {
            exhausted = kernels.advance(limit(tree), tree);
            if (!exhausted && tree.wantsSplit()) {
                split(tree);
            }
        }
        kernels.report();
        if (exhausted) {
            active = false;
            pool.giveBack(this);
        }
        return exhausted;
    }

    /** The limit is read from the shared α before every slice. A stale one only prunes less. */
    private int limit(SplitTree tree) {
        return Math.max(0, Math.min(maxLimit, tree.bounds().target()));
    }

    private void split(SplitTree tree) {
        TreeWalk taker = kernels.canGiveAway() ? pool.lease() : null;
        if (taker != null) {
            taker.assign(kernels.giveAway(taker.root()));
            tree.split(taker);
        }
    }

    /** The part of the whole tree that this walk has yet to visit. Only for a walk that is not running. */
    double remainingShare() {
        if (!active) {
            return 0;
        }
        return started ? kernels.remainingShare() : rootShare;
    }
}
