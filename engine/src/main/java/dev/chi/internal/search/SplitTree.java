package dev.chi.internal.search;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One search tree, walked by as many {@link Helpers} as there are idle workers.
 *
 * <p>{@code open} counts the subtrees that are not exhausted. A subtree is counted before it is given away and
 * discounted only when its walk reports exhaustion, so the count reaches zero only when the whole tree is exhausted: a
 * paused, cancelled or failed subtree keeps it positive. Subtrees change hands through a concurrent queue, which makes
 * their frames visible to the taker.
 *
 * <p>The thread in {@link #run} never joins. It walks waiting subtrees itself, and asks for a split when it has none.
 */
public class SplitTree {
    private static final long PARK_NANOS = 1_000_000;

    private final SolveContext search;
    private final Workers workers;
    private final Helpers helpers;
    private final Queue<Subtree> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger open = new AtomicInteger(1);

    private volatile @Nullable Thread hungryOwner;
    private volatile @Nullable Effort ownersEffort;
    private volatile long ticks;

    public SplitTree(SolveContext search, Subtree root) {
        this.search = search;
        this.workers = search.workers();
        this.helpers = new Helpers(workers);
        waiting.add(root);
    }

    /** A tree that keeps to {@link SolveContext#deterministic}. Its subtrees must count work, pause, and use its {@link #bounds}. */
    public static SplitTree of(SolveContext search, Subtree root) {
        return search.inLockstep() ? new SteppedTree(search, root) : new SplitTree(search, root);
    }

    /** The most subtrees that are worth having open at once. */
    public static int mostSubtrees(int threads) {
        return SteppedTree.SUBTREES_PER_THREAD * (threads + 1);
    }

    /** The bounds that a walk reads and lowers. */
    public SharedBounds bounds() {
        return search.bounds();
    }

    /**
     * Walks the tree until it is exhausted, the search is over, or the caller has spent {@code ticks}; a later call goes on
     * from there. One thread at a time may call this. No task walks the tree after it returns.
     *
     * @return whether the tree is exhausted
     */
    public boolean run(long ticks) {
        this.ticks = ticks;
        ownersEffort = ticks == Budget.UNLIMITED ? null : new Effort();
        helpers.during(this::walkAsOwner);
        return open.get() == 0;
    }

    private void walkAsOwner() {
        while (open.get() > 0 && !shouldPause()) {
            if (!walkOne()) {
                awaitSubtree();
            }
        }
    }

    /** Whether a walk must return now, keeping its place. */
    public boolean shouldPause() {
        Effort effort = ownersEffort;
        return helpers.stopped() || search.over() || (effort != null && effort.ticks() >= ticks);
    }

    /** Notes the nodes of a slice of a walk. Only a walk that does so can be simulated. */
    public void visited(long nodes) {
        workers.visited(nodes);
    }

    /**
     * Whether a worker is idle with nothing waiting for it. Wakes that worker if something is. A subtree is not waiting
     * for it if another is on its way there: waking takes so long that one hand-over at a time would feed few workers.
     */
    public boolean wantsSplit() {
        if (search.alwaysSplit()) {
            return true;
        }
        if (hungryOwner == null && !workers.hasIdle()) {
            return false;
        }
        if (waiting.size() <= helpers.summoned()) {
            return true;
        }
        wakeWorker();
        return false;
    }

    /** Takes over a subtree that the calling walk will not visit. The caller must not touch it again. */
    public void split(Subtree subtree) {
        open.incrementAndGet();
        waiting.add(subtree);
        search.counters().addTask();
        wakeWorker();
    }

    private void wakeWorker() {
        Thread owner = hungryOwner;
        if (owner != null) {
            hungryOwner = null;
            workers.unpark(owner);
        } else {
            helpers.summon(this::walkAsHelper);
        }
    }

    private void walkAsHelper() {
        try {
            boolean more = true;
            while (more && !shouldPause()) {
                more = walkOne();
            }
        } finally {
            Thread owner = hungryOwner;
            if (owner != null) {
                workers.unpark(owner);
            }
        }
    }

    private boolean walkOne() {
        Subtree subtree = waiting.poll();
        if (subtree == null) {
            return false;
        }
        if (subtree.walk(this)) {
            open.decrementAndGet();
        } else {
            waiting.add(subtree);
        }
        return true;
    }

    private void awaitSubtree() {
        hungryOwner = Thread.currentThread();
        if (!workers.spinUntil(() -> hungryOwner == null || !waiting.isEmpty() || open.get() == 0)) {
            workers.park(PARK_NANOS);
            Effort.spend(PARK_NANOS);
        }
        hungryOwner = null;
    }
}
