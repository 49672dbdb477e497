package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.SplitRoot;
import java.util.function.BooleanSupplier;

/**
 * A listing of {@link HeavySets} that threads share. The listener is called under this object's lock, and may hear of a set
 * below the latest threshold.
 */
final class SplitListing extends SplitRoot<HeavySets> {
    private final HeavySets root;
    private final int parts;
    private long threshold;

    SplitListing(BitGraph graph, int[] weights, long threshold, HeavySets.Listener listener) {
        this.threshold = threshold;
        this.root = new HeavySets(graph, weights, threshold, (set, weight) -> {
            synchronized (this) {
                return raise(listener.found(set, weight));
            }
        });
        this.parts = root.rootBranches();
    }

    /** Raises the threshold to at least this, and returns it. */
    synchronized long raise(long least) {
        threshold = Math.max(threshold, least);
        return threshold;
    }

    /** The share of the parts that have ended. The largest come first. */
    double progress() {
        return parts == 0 ? 1 : (double) exhaustedBranches() / parts;
    }

    @Override
    protected boolean canSplit() {
        return root.rootBranches() > 0;
    }

    @Override
    protected HeavySets splitOff() {
        return root.splitOff();
    }

    @Override
    protected void exchange(HeavySets part) {
        part.raise(threshold);
    }

    @Override
    protected boolean search(HeavySets part, BooleanSupplier pause) {
        return part.run(pause);
    }
}
