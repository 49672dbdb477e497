package dev.chi.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads of some {@link Workers}: they start when they are called for, sleep between calls, and end when none comes.
 *
 * <p>No call is missed, because calls are counted. Under one lock, a caller adds to the count and takes a sleeper off the
 * list, and a free thread either takes from the count or puts itself on the list. So a thread that is just going to sleep
 * either finds the call or is found by it. Threads are woken and started outside the lock, any number at once.
 *
 * <p>Each thread has a ForkJoin pool to itself. In a shared one, a thread that is going to sleep can miss a task, since the
 * pool expects another to get to it soon, which a long search never does.
 */
class Staff {
    private static final long KEEP_ALIVE_NANOS = TimeUnit.MINUTES.toNanos(1);
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    private final Queue<ForkJoinPool> pools = new ConcurrentLinkedQueue<>();

    // Guarded by this.
    private final ArrayList<Worker> sleepers = new ArrayList<>();
    private int hired;
    private int calls;
    private boolean dismissed;

    /** Has one more thread work for {@code workers}: a sleeper, one that is on its way to sleep, or else a new one. */
    void call(Workers workers) {
        Worker sleeper = addCall();
        if (sleeper != null) {
            wake(sleeper);
        } else {
            hireIfShort(workers);
        }
    }

    /** The last to fall asleep goes first, so that a few threads stay warm and the others can end. */
    private synchronized @Nullable Worker addCall() {
        calls++;
        if (sleepers.isEmpty()) {
            return null;
        }
        Worker sleeper = sleepers.remove(sleepers.size() - 1);
        sleeper.listed = false;
        return sleeper;
    }

    /** Starts a thread unless there are as many as the workers need. */
    void hireIfShort(Workers workers) {
        synchronized (this) {
            if (hired >= workers.threadsNeeded()) {
                return;
            }
            // Falling asleep must not allocate, since a full heap would then end the thread.
            sleepers.ensureCapacity(hired + 1);
            hired++;
        }
        try {
            start(() -> serve(workers));
        } catch (RuntimeException | Error failure) {
            synchronized (this) {
                hired--;
            }
            throw failure;
        }
    }

    private void serve(Workers workers) {
        Worker worker = Worker.enlist(workers);
        while (awaitCall(worker)) {
            workers.work(worker);
        }
    }

    /** Returns false if the thread should end instead. */
    private boolean awaitCall(Worker worker) {
        long since = System.nanoTime();
        while (true) {
            synchronized (this) {
                if (calls > 0) {
                    calls--;
                    setListed(worker, false);
                    return true;
                }
                if (dismissed || System.nanoTime() - since >= KEEP_ALIVE_NANOS) {
                    hired--;
                    setListed(worker, false);
                    return false;
                }
                setListed(worker, true);
            }
            sleep(worker);
        }
    }

    private void setListed(Worker worker, boolean listed) {
        if (listed && !worker.listed) {
            sleepers.add(worker);
        } else if (!listed && worker.listed) {
            sleepers.remove(worker);
        }
        worker.listed = listed;
    }

    /** From now on a thread ends as soon as it finds no call. */
    void dismiss() {
        List<Worker> woken;
        synchronized (this) {
            dismissed = true;
            woken = new ArrayList<>(sleepers);
        }
        woken.forEach(this::wake);
    }

    /** Returns after a {@link #wake}, be it an earlier one, and may return sooner. */
    void sleep(Worker worker) {
        Thread.interrupted();
        LockSupport.parkNanos(this, KEEP_ALIVE_NANOS);
    }

    void wake(Worker worker) {
        LockSupport.unpark(worker.thread);
    }

    void start(Runnable life) {
        // A thread that blocks gets no stand-in from the pool, which would work beside it and exceed the thread count.
        ForkJoinPool pool =
                new ForkJoinPool(1, WorkerThread::new, null, true, 0, 1, 1, full -> true, 1, TimeUnit.MINUTES);
        pools.removeIf(ForkJoinPool::isTerminated);
        try {
            pools.add(pool);
            pool.execute(() -> {
                try {
                    life.run();
                } finally {
                    pool.shutdown();
                }
            });
        } catch (RuntimeException | Error failure) {
            pool.shutdownNow();
            throw failure;
        }
    }

    /** Waits until the dismissed threads have ended, and those that they start meanwhile. */
    void awaitEnd() {
        boolean interrupted = false;
        for (ForkJoinPool pool = pools.peek(); pool != null; pool = pools.peek()) {
            try {
                if (pool.awaitTermination(1, TimeUnit.MINUTES)) {
                    pools.remove(pool);
                }
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class WorkerThread extends ForkJoinWorkerThread {
        WorkerThread(ForkJoinPool pool) {
            super(pool);
            setName("chi-worker-" + NUMBERS.incrementAndGet());
        }
    }
}
