package dev.chi.internal.portfolio;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs strategies on one piece in short turns, on the calling thread and on whatever workers are idle.
 *
 * <p>While the reduction tree expects to finish soon, it gets 98% of the time on all threads: the helpers go
 * back to the pool, where the tree finds them idle and splits onto them. Nobody joins a task. A helper announces itself
 * before it looks at {@code ended}, so {@link #run} either waits for it or stops it.
 */
final class Race {
    private static final long FIRST_TURN_NANOS = 2_000_000;
    private static final long LAST_TURN_NANOS = 25_000_000;
    private static final long TREE_TURN_NANOS = 50_000_000;
    private static final int TREE_SHARE = 49;
    private static final long PARK_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 2_000_000_000;

    private final SolveContext search;
    private final Schedule schedule;
    private final @Nullable TreeStrategy tree;
    private final BooleanSupplier stop;
    private final AtomicInteger helpers = new AtomicInteger();
    private final long start = System.nanoTime();
    private volatile boolean ended;
    private volatile boolean treeOnly;
    private volatile @Nullable Throwable failure;
    private long treeOnlyNanos;
    private long lastProgressNanos;
    private int lastGap;

    Race(SolveContext search, List<Strategy> strategies, BooleanSupplier stop) {
        this.search = search;
        this.schedule = new Schedule(strategies);
        this.tree = strategies.stream()
                .filter(TreeStrategy.class::isInstance)
                .map(TreeStrategy.class::cast)
                .findFirst()
                .orElse(null);
        this.stop = stop;
    }

    /** Returns when the search is over or stopped, or nothing more can be expected. No helper works after that. */
    void run() {
        try {
            while (!over() && !hopeless()) {
                treeOnly = treeIsDue();
                if (treeOnly) {
                    runTree();
                } else {
                    recruit();
                    if (!takeTurn()) {
                        LockSupport.parkNanos(this, PARK_NANOS);
                    }
                }
            }
        } finally {
            ended = true;
            while (helpers.get() > 0) {
                LockSupport.parkNanos(this, PARK_NANOS);
            }
            schedule.close();
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private boolean over() {
        return ended || search.over() || stop.getAsBoolean();
    }

    private long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Heuristics alone could run for ever, so without a complete search or a time limit they end when they stall. */
    private boolean hopeless() {
        int gap = search.bounds().upper() - search.bounds().lower();
        if (gap != lastGap) {
            lastGap = gap;
            lastProgressNanos = elapsedNanos();
        }
        boolean stalled = elapsedNanos() > PATIENCE_NANOS + 2 * lastProgressNanos;
        return schedule.size() == 0
                || (stalled && search.budget().remainingNanos() == Budget.UNLIMITED && !schedule.hasCompleteSearch());
    }

    /** The others get their part of the tree's forecast time in advance, since one of them may need only a moment. */
    private boolean treeIsDue() {
        long elapsed = elapsedNanos();
        return tree != null
                && tree.endsSoon(elapsed)
                && treeOnlyNanos + 1e9 * tree.secondsLeft() < TREE_SHARE * (elapsed - treeOnlyNanos);
    }

    private void runTree() {
        Turn turn = new Turn(TREE_TURN_NANOS, this::over);
        if (tree != null && schedule.take(tree)) {
            schedule.giveBack(tree, 0, tree.step(turn));
        } else {
            LockSupport.parkNanos(this, PARK_NANOS);
        }
        treeOnlyNanos += turn.elapsedNanos();
    }

    private void recruit() {
        for (int room = schedule.size() - 1 - helpers.get();
                room > 0 && search.workers().hasIdle();
                room--) {
            search.workers().execute(this::help);
        }
    }

    private void help() {
        helpers.incrementAndGet();
        try {
            boolean more = true;
            while (more && !treeOnly && !over()) {
                more = takeTurn();
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
            ended = true;
        } finally {
            helpers.decrementAndGet();
        }
    }

    /** Turns start short, so that whatever settles the piece at once gets to do so. */
    private boolean takeTurn() {
        Strategy strategy = schedule.take();
        if (strategy == null) {
            return false;
        }
        long nanos = Math.min(LAST_TURN_NANOS, FIRST_TURN_NANOS + elapsedNanos() / 20);
        Turn turn = new Turn(nanos, this::over);
        boolean more = strategy.step(turn);
        schedule.giveBack(strategy, turn.elapsedNanos(), more);
        return true;
    }
}
