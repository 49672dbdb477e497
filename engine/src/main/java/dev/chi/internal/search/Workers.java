package dev.chi.internal.search;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The one ForkJoin pool that serves both a batch and the searches inside it.
 *
 * <p>It counts its load, the tasks queued or running plus the outside threads at work, so that work is split only when
 * a worker is idle. No task ever joins another: {@code join()} may run a stranger's task on the joining thread.
 */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final AtomicInteger load = new AtomicInteger();
    private @Nullable ForkJoinPool pool;
    private boolean closed;

    /** Threads start when the first task arrives. */
    public Workers(int threads) {
        this.threads = threads;
    }

    /** The workers that the calling thread belongs to, if any. */
    public static @Nullable Workers current() {
        return Thread.currentThread() instanceof WorkerThread thread ? thread.workers : null;
    }

    public int threads() {
        return threads;
    }

    /** Whether a task submitted now would start at once. Only a hint, and as cheap as a volatile read. */
    public boolean hasIdle() {
        return load.get() < threads;
    }

    /** Queues a task, which must handle its own exceptions. After {@link #close} the caller runs it instead. */
    public void execute(Runnable task) {
        load.incrementAndGet();
        Runnable counted = () -> {
            try {
                task.run();
            } finally {
                load.decrementAndGet();
            }
        };
        if (!submit(counted)) {
            counted.run();
        }
    }

    /** Runs {@code work} on the calling thread, which counts as one of the workers meanwhile. */
    public void runHere(Runnable work) {
        int joined = current() == this ? 0 : 1;
        load.addAndGet(joined);
        try {
            work.run();
        } finally {
            load.addAndGet(-joined);
        }
    }

    private synchronized boolean submit(Runnable task) {
        if (closed) {
            return false;
        }
        if (pool == null) {
            pool = new ForkJoinPool(threads, owner -> new WorkerThread(owner, this), null, true);
        }
        pool.execute(task);
        return true;
    }

    /** Lets the queued tasks finish, and waits until the threads have ended. */
    @Override
    public void close() {
        ForkJoinPool started;
        synchronized (this) {
            closed = true;
            started = pool;
        }
        if (started == null) {
            return;
        }
        started.shutdown();
        boolean interrupted = false;
        while (current() != this && !started.isTerminated()) {
            try {
                started.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class WorkerThread extends ForkJoinWorkerThread {
        private final Workers workers;

        WorkerThread(ForkJoinPool pool, Workers workers) {
            super(pool);
            this.workers = workers;
            setName("chi-worker-" + getName());
        }
    }
}
