package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.SharedWork;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A listing of {@link HeavySets} that threads share: each branch of its root is a part. It has ended only when every
 * part has. The listener is called under this object's lock, and may hear of a set below the latest threshold.
 */
final class SplitListing implements SharedWork {
    private final HeavySets root;
    private final int parts;
    private final Deque<HeavySets> paused = new ArrayDeque<>();
    private long threshold;
    private int taken;
    private int ended;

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

    @Override
    public boolean run(BooleanSupplier pause) {
        for (HeavySets part = take(); part != null; part = pause.getAsBoolean() ? null : take()) {
            boolean done = part.run(pause);
            giveBack(part, done);
            if (!done) {
                break;
            }
        }
        return progress() == 1;
    }

    private synchronized @Nullable HeavySets take() {
        if (paused.isEmpty() && taken < parts) {
            taken++;
            paused.add(root.splitOff());
        }
        HeavySets part = paused.poll();
        if (part != null) {
            part.raise(threshold);
        }
        return part;
    }

    private synchronized void giveBack(HeavySets part, boolean done) {
        if (done) {
            ended++;
        } else {
            paused.add(part);
        }
    }

    @Override
    public synchronized boolean hasFreePart() {
        return taken < parts || !paused.isEmpty();
    }

    /** The share of the parts that have ended. The largest come first. */
    synchronized double progress() {
        return ended == parts ? 1 : (double) ended / parts;
    }
}
