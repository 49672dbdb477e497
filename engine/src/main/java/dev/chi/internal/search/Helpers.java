package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that help one thread, the owner, with a search. They work only {@link #during} the owner's work.
 *
 * <p>The owner never waits for a task to begin. A task announces itself before it looks whether it is still wanted, so the
 * owner either waits for its end or stops it.
 */
public final class Helpers {
    private static final long DRAIN_NANOS = 1_000;

    private final Workers workers;
    private final AtomicInteger summoned = new AtomicInteger();
    private final AtomicInteger atWork = new AtomicInteger();
    private final AtomicLong ticks = new AtomicLong();
    private volatile boolean wanted;
    private volatile @Nullable Throwable failure;

    public Helpers(Workers workers) {
        this.workers = workers;
    }

    /**
     * Does the owner's work, waits for the helpers, takes over their {@link Effort}, and throws what any of them threw. One
     * thread at a time may call it.
     */
    public void during(Runnable work) {
        wanted = true;
        try {
            work.run();
        } finally {
            wanted = false;
            while (atWork.get() > 0) {
                workers.park(DRAIN_NANOS);
            }
        }
        Effort.spend(ticks.getAndSet(0));
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Whether everyone must return: the owner has, or a helper has failed. */
    public boolean stopped() {
        return !wanted || failure != null;
    }

    /** Sends a task to an idle worker, and says whether there was one. The task must poll {@link #stopped}. */
    public boolean summon(Runnable task) {
        if (!workers.hasIdle()) {
            return false;
        }
        summoned.incrementAndGet();
        workers.execute(() -> help(task));
        return true;
    }

    private void help(Runnable task) {
        atWork.incrementAndGet();
        summoned.decrementAndGet();
        try {
            if (!stopped()) {
                ticks.addAndGet(Effort.apart(task));
            }
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            atWork.decrementAndGet();
        }
    }

    /** How many were sent and have yet to begin. Only a hint. */
    public int summoned() {
        return summoned.get();
    }

    /** How many have begun and not ended. Only a hint. */
    public int atWork() {
        return atWork.get();
    }
}
