package dev.chi.internal.search;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The one pool that serves both a batch and the searches inside it. It has a place for each of its {@link #threads}, and a
 * task runs only in a place. No task ever waits for one that has not begun.
 *
 * <p>One counter, the load, hands out the places. A task is queued and then counted, and if the count was below the number
 * of places, its sender calls a thread to a free one. A task that ends is discounted, and if the count still fills all
 * places, its thread keeps the place for the next. Each atomic step thus settles who takes a task: none waits beside a free
 * place, and whoever has a place finds one. The {@link Staff} misses no call, and a busy pool takes no lock.
 *
 * <p>The simulation of many cores overrides what a {@link SplitTree} asks of this class, and runs the tree as it is.
 */
public class Workers implements AutoCloseable {
    private static final int SPINS = 2_000;

    /** Two cache lines of unused counters lie on either side of those in use, which every search reads. */
    private static final int PADDING = 32;

    /** The tasks that are queued, running or parked. */
    private static final int LOAD = PADDING;

    /** The outside threads in {@link #runHere}. They take no place, but leave one fewer idle. */
    private static final int GUESTS = LOAD + 1;

    private final int threads;
    private final AtomicIntegerArray counters = new AtomicIntegerArray(GUESTS + 1 + PADDING);
    private volatile @Nullable Turns turns;
    private volatile boolean closed;

    final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    final Staff staff;

    /** Threads start when tasks arrive. */
    public Workers(int threads) {
        this(threads, new Staff());
    }

    Workers(int threads, Staff staff) {
        this.threads = threads;
        this.staff = staff;
    }

    public int threads() {
        return threads;
    }

    /** Whether a task that this thread submits now would be the next to start. Only a hint, which changes nothing. */
    public boolean hasIdle() {
        Turns sharing = turns;
        return demand() < threads || (sharing != null && sharing.shareHolds(1));
    }

    /** Whether some task waits for this thread's place, so that optional work should make way. Only a hint. */
    public boolean hasBacklog() {
        Turns sharing = turns;
        return demand() > threads && (sharing == null || !sharing.shareHolds(0));
    }

    private int demand() {
        return counters.get(LOAD) + counters.get(GUESTS);
    }

    /** Whether there are more tasks than places. */
    boolean overbooked() {
        return counters.get(LOAD) > threads;
    }

    /** Those that are parked, and one for each place in use, even if it has only to pass that on to a parked one. */
    int threadsNeeded() {
        Turns sharing = turns;
        return Math.min(counters.get(LOAD), threads) + (sharing == null ? 0 : sharing.parked());
    }

    /** The calling thread, if it is one of these workers. */
    @Nullable
    Worker caller() {
        Worker worker = Worker.current();
        return worker != null && worker.workers == this ? worker : null;
    }

    /** From now on {@code sharing} chooses who gets a place. */
    synchronized void shareBy(Turns sharing) {
        if (turns != null) {
            throw new IllegalStateException("these workers take turns already");
        }
        turns = sharing;
    }

    /** Queues a task, which must handle its own exceptions. After {@link #close} the caller runs it instead. */
    public void execute(Runnable task) {
        Worker sender = caller();
        if (sender != null && !closed) {
            // A worker needs no lock, since closing waits for it and for any thread that it starts.
            submit(task, sender.aside);
        } else if (!submitUnlessClosed(task)) {
            task.run();
        }
    }

    private synchronized boolean submitUnlessClosed(Runnable task) {
        if (!closed) {
            submit(task, false);
        }
        return !closed;
    }

    private void submit(Runnable task, boolean aside) {
        Turns sharing = turns;
        if (aside && sharing != null) {
            sharing.addHelper(task);
        } else {
            tasks.add(task);
        }
        if (counters.getAndIncrement(LOAD) < threads) {
            staff.call(this);
        }
    }

    /** Runs tasks in the place that the worker was called to, until none is left for it or a parked one takes it over. */
    void work(Worker worker) {
        do {
            Runnable task = next(worker);
            if (task instanceof Turns.Parked) {
                task.run();
                return;
            }
            runReporting(task);
            Turns sharing = turns;
            if (sharing != null) {
                sharing.leaveSeat(worker);
            }
        } while (counters.decrementAndGet(LOAD) >= threads);
    }

    /** There is a task for each place. With turns they wait in several queues, so that one look can miss it. */
    private Runnable next(Worker worker) {
        while (true) {
            Turns sharing = turns;
            Runnable task = sharing == null ? tasks.poll() : sharing.next(worker);
            if (task != null) {
                return task;
            }
            Thread.onSpinWait();
        }
    }

    /** The thread must outlive a task that throws, or its place would be lost. */
    private static void runReporting(Runnable task) {
        try {
            task.run();
        } catch (Throwable thrown) {
            try {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
            } catch (Throwable ignored) {
                // The JVM also ignores what a handler throws.
            }
        }
    }

    /** Runs {@code work} on the calling thread, which counts as one of the workers meanwhile. */
    public void runHere(Runnable work) {
        if (caller() != null) {
            work.run();
            return;
        }
        counters.incrementAndGet(GUESTS);
        try {
            work.run();
        } finally {
            counters.decrementAndGet(GUESTS);
        }
    }

    /** Waits a moment for other threads. Those may be parked, and then get this thread's place meanwhile. */
    public void park(long nanos) {
        Turns sharing = turns;
        if (sharing == null || !sharing.passTurn()) {
            LockSupport.parkNanos(this, nanos);
        }
    }

    protected void unpark(Thread thread) {
        LockSupport.unpark(thread);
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

    /** Lets the queued and parked tasks finish, and waits until the threads have ended, unless it is one of them. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        staff.dismiss();
        if (caller() == null) {
            staff.awaitEnd();
        }
    }
}
