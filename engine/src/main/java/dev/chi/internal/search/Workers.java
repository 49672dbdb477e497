package dev.chi.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one ForkJoin pool that serves both a batch and the searches inside it.
 *
 * <p>It counts its load, the tasks queued or running plus the outside threads at work, so that work is split only when
 * a worker is idle. No task ever joins another: {@code join()} may run a stranger's task on the joining thread.
 *
 * <p>A ForkJoin worker that is just going to sleep can miss a new task, since the pool expects its sender to get to it
 * soon. A long search never does. So {@link #hasIdle}, which every such search polls, also wakes that worker.
 *
 * <p>The protected methods are all that a {@link SplitTree} asks of the machine. The simulation of many cores and the
 * model checks override them, and run the rest as it is.
 */
public class Workers implements AutoCloseable {
    /** A task that has waited this long beside an idle worker was missed. */
    private static final long MISSED_NANOS = 500_000;

    private static final int SPINS = 2_000;

    private final int threads;
    private final AtomicInteger load = new AtomicInteger();
    /** The part of the load that has started. */
    private final AtomicInteger running = new AtomicInteger();
    /** When a task was last queued or ended. */
    private volatile long changedAt;

    private @Nullable Pool pool;
    private volatile boolean closed;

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

    /** Whether a task submitted now would start at once. Only a hint, and mostly as cheap as two volatile reads. */
    public boolean hasIdle() {
        int all = load.get();
        if (running.get() < Math.min(all, threads) && System.nanoTime() - changedAt > MISSED_NANOS) {
            requeue();
        }
        return all < threads;
    }

    /** Whether some task waits for a worker, so that optional work should make way. Only a hint. */
    public boolean hasBacklog() {
        return load.get() > threads;
    }

    private synchronized void requeue() {
        changedAt = System.nanoTime();
        if (pool != null && !closed) {
            pool.requeue();
        }
    }

    /** Queues a task, which must handle its own exceptions. After {@link #close} the caller runs it instead. */
    public void execute(Runnable task) {
        changedAt = System.nanoTime();
        load.incrementAndGet();
        Runnable counted = () -> {
            running.incrementAndGet();
            try {
                task.run();
            } finally {
                changedAt = System.nanoTime();
                load.decrementAndGet();
                running.decrementAndGet();
            }
        };
        if (!submit(counted)) {
            counted.run();
        }
    }

    /** Runs {@code work} on the calling thread, which counts as one of the workers meanwhile. */
    public void runHere(Runnable work) {
        int joined = current() == this ? 0 : 1;
        running.addAndGet(joined);
        load.addAndGet(joined);
        try {
            work.run();
        } finally {
            load.addAndGet(-joined);
            running.addAndGet(-joined);
        }
    }

    /**
     * Has another thread run the task, or returns false if these workers are closed. A worker needs no lock, under which
     * threads would be woken one at a time: the pool cannot end while it is at work, nor with a task in its queue.
     */
    protected boolean submit(Runnable task) {
        if (!closed && Thread.currentThread() instanceof WorkerThread thread && thread.workers == this) {
            thread.getPool().execute(task);
            return true;
        }
        return submitFromOutside(task);
    }

    private synchronized boolean submitFromOutside(Runnable task) {
        if (closed) {
            return false;
        }
        if (pool == null) {
            pool = new Pool(this);
        }
        pool.execute(task);
        return true;
    }

    protected long nanoTime() {
        return System.nanoTime();
    }

    /** Hears that the calling thread has visited more nodes, which is how simulated time passes. */
    protected void visited(long nodes) {}

    /** Keeps the core for about as long as waking a thread takes, and says whether {@code done} came to hold. */
    protected boolean spinUntil(BooleanSupplier done) {
        for (int spins = 0; spins < SPINS; spins++) {
            if (done.getAsBoolean()) {
                return true;
            }
            Thread.onSpinWait();
        }
        return false;
    }

    protected void park(long nanos) {
        LockSupport.parkNanos(this, nanos);
    }

    protected void unpark(Thread thread) {
        LockSupport.unpark(thread);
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

    private static final class Pool extends ForkJoinPool {
        Pool(Workers workers) {
            // A worker that blocks gets no stand-in, which would work beside it and exceed the thread count.
            super(
                    workers.threads,
                    owner -> new WorkerThread(owner, workers),
                    null,
                    true,
                    0,
                    workers.threads,
                    1,
                    full -> true,
                    1,
                    TimeUnit.MINUTES);
        }

        /** Only a task that enters an empty queue is sure to wake a worker, so all are taken out first. */
        void requeue() {
            // Room for all is made first, since running out of memory with tasks in hand would lose them.
            List<ForkJoinTask<?>> waiting =
                    new ArrayList<>(getQueuedSubmissionCount() + (int) getQueuedTaskCount() + 256);
            drainTasksTo(waiting);
            waiting.forEach(this::execute);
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
