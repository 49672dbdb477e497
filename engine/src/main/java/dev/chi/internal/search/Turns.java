package dev.chi.internal.search;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares the places of a batch's {@link Workers} between the solves that take long, which are set aside, and the tasks that
 * pass them. While both wait, each side gets half. Those set aside take their places in rotation.
 *
 * <p>A thread makes way when it polls: it parks with its solve on its stack, queues for a place like a task, and calls another
 * thread to the one that it had. The load does not change, so no place is idle while a thread is parked. Hence a cancellation
 * needs no signal: the running solves end, and their places go to the parked ones.
 */
public final class Turns {
    private static final long PATIENCE_NANOS = 250_000_000;
    private static final long SLICE_NANOS = 40_000_000;

    /** This many threads more than there are places may be parked. */
    public static final int MIN_PARKED = 16;

    private final Workers workers;
    private final int maxParked;
    private final LongSupplier clock;
    private final AtomicInteger parked = new AtomicInteger();

    /** The parked threads and the helper tasks of the solves that are set aside. Guarded by this. */
    private final Queue<Runnable> aside;

    /** The other parked threads, which go before any new task. Guarded by this. */
    private final Queue<Runnable> passing;

    // Written under the lock, and read without it as hints.
    private volatile int asideRunning;
    private volatile int asideWaiting;
    private volatile int passingWaiting;

    /** The workers must have no other turns. */
    public Turns(Workers workers) {
        this(workers, MIN_PARKED + workers.threads(), System::nanoTime);
    }

    /** @param maxParked with so many threads parked, no more make way for new tasks */
    Turns(Workers workers, int maxParked, LongSupplier clock) {
        this.workers = workers;
        this.maxParked = maxParked;
        this.clock = clock;
        this.aside = new ArrayDeque<>(maxParked + 2 * workers.threads());
        this.passing = new ArrayDeque<>(maxParked + 2 * workers.threads());
        workers.shareBy(this);
    }

    /**
     * A seat for the solve that the calling thread is about to begin, and will close.
     *
     * @param onSetAside runs at most once, on some thread of the solve, before the seat is closed. It must not wait for a task
     */
    public Seat seat(Runnable onSetAside) {
        Seat seat = new Seat(onSetAside);
        Worker worker = workers.caller();
        if (worker != null) {
            takeSeat(worker, seat);
        }
        return seat;
    }

    /** Lets long work that has no seat make way. The caller must hold no lock. Mostly one volatile read. */
    public void poll() {
        Worker worker = asideIsDue() ? workers.caller() : null;
        if (worker != null && !worker.pinned && mustMakeWay(worker)) {
            makeWay(worker);
        }
    }

    /** Asks a question that polls a budget, for a thread that holds a lock or has a process running, and so must not park. */
    public static boolean withoutParking(BooleanSupplier question) {
        Worker worker = Worker.current();
        if (worker == null || worker.pinned) {
            return question.getAsBoolean();
        }
        worker.pinned = true;
        try {
            return question.getAsBoolean();
        } finally {
            worker.pinned = false;
        }
    }

    /** Half of the places. An odd one changes sides with every slice. */
    private int share() {
        int places = workers.threads();
        return places / 2 + (places % 2 == 0 ? 0 : Math.floorMod(clock.getAsLong() / SLICE_NANOS, 2));
    }

    private boolean asideIsDue() {
        return asideWaiting > 0 && asideRunning < share();
    }

    private boolean mustMakeWay(Worker worker) {
        if (!workers.overbooked()) {
            return false;
        }
        if (!worker.aside) {
            return asideIsDue();
        }
        return (asideWaiting > 0 && clock.getAsLong() - worker.sliceStart >= SLICE_NANOS)
                || (asideRunning > share()
                        && (passingWaiting > 0 || (parked() < maxParked && !workers.tasks.isEmpty())));
    }

    /** Whether the calling thread works on a solve that is set aside, and their share has room for {@code more} tasks. */
    boolean shareHolds(int more) {
        Worker worker = asideRunning + asideWaiting + more <= workers.threads() / 2 ? workers.caller() : null;
        return worker != null && worker.aside;
    }

    int parked() {
        return parked.get();
    }

    /** Queues a task that a solve has sent after it was set aside. */
    synchronized void addHelper(Runnable task) {
        aside.add(task);
        asideWaiting = aside.size();
    }

    /** Who gets the worker's place: a task, or a {@link Parked} thread. */
    @Nullable
    Runnable next(Worker worker) {
        Runnable task = passingWaiting == 0 && !asideIsDue() ? newTask() : null;
        return task != null ? task : nextInLine(worker);
    }

    private @Nullable Runnable newTask() {
        return parked() <= maxParked ? workers.tasks.poll() : null;
    }

    private synchronized @Nullable Runnable nextInLine(Worker worker) {
        Runnable next = asideIsDue() ? null : passing.isEmpty() ? newTask() : passing.remove();
        if (next == null && !aside.isEmpty()) {
            next = aside.remove();
            if (next instanceof Parked) {
                countAside(1);
            } else {
                setAside(worker);
            }
        }
        asideWaiting = aside.size();
        passingWaiting = passing.size();
        return next;
    }

    private void setAside(Worker worker) {
        worker.aside = true;
        worker.sliceStart = clock.getAsLong();
        countAside(1);
    }

    private synchronized void countAside(int change) {
        asideRunning += change;
    }

    private void takeSeat(Worker worker, Seat seat) {
        if (worker.seat != null) {
            worker.seat.count(-1, 0);
        }
        worker.seat = seat;
        seat.count(1, 0);
    }

    /** The worker is done with its solve, if it had one. */
    void leaveSeat(Worker worker) {
        if (worker.seat != null) {
            worker.seat.count(-1, 0);
            worker.seat = null;
        }
        if (worker.aside) {
            worker.aside = false;
            countAside(-1);
        }
    }

    /** For a thread with nothing to do. Makes way for its own solve, or for the next of those set aside, if either waits. */
    boolean passTurn() {
        Worker worker = workers.overbooked() ? workers.caller() : null;
        if (worker == null || worker.seat == null) {
            return false;
        }
        boolean awaited = worker.seat.parkedThreads > 0 || (worker.aside && asideWaiting > 0);
        if (awaited) {
            makeWay(worker);
        }
        return awaited;
    }

    /** The stand-in is hired first, so that a lack of memory or threads is met while the worker still has its place. */
    private void makeWay(Worker worker) {
        Parked ticket = new Parked();
        parked.incrementAndGet();
        try {
            workers.staff.hireIfShort(workers);
            line(worker, ticket);
        } catch (RuntimeException | Error failure) {
            parked.decrementAndGet();
            throw failure;
        }
        Seat seat = worker.seat;
        if (seat != null) {
            seat.count(-1, 1);
        }
        try {
            workers.staff.call(workers);
        } finally {
            ticket.await();
            if (seat != null) {
                seat.count(1, -1);
            }
            worker.sliceStart = clock.getAsLong();
        }
    }

    private synchronized void line(Worker worker, Parked ticket) {
        if (worker.aside) {
            addHelper(ticket);
            countAside(-1);
        } else {
            passing.add(ticket);
            passingWaiting = passing.size();
        }
    }

    /** A thread that waits for a place. Whoever runs this gives it their own. */
    final class Parked implements Runnable {
        private final Thread thread = Thread.currentThread();
        private volatile boolean resumed;

        @Override
        public void run() {
            parked.decrementAndGet();
            resumed = true;
            LockSupport.unpark(thread);
        }

        private void await() {
            boolean interrupted = false;
            while (!resumed) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                thread.interrupt();
            }
        }
    }

    /** One solve's part in the turns. */
    public final class Seat implements AutoCloseable {
        private final Runnable onSetAside;
        private final long start = clock.getAsLong();

        // Written under the seat's lock.
        private int runningThreads;
        private volatile int parkedThreads;
        private volatile boolean stopped;
        private volatile long lostNanos;
        private long stoppedAt;
        private volatile boolean setAside;
        private volatile boolean closed;

        private Seat(Runnable onSetAside) {
            this.onSetAside = onSetAside;
        }

        /**
         * Sets the solve aside once it has run for long, and parks the calling thread while others are due. Any thread of the
         * solve may call it, but with no lock held. A thread that is none of the workers is never parked.
         */
        public void poll() {
            Worker worker = workers.caller();
            if (closed || (worker != null && worker.pinned)) {
                return;
            }
            if (worker != null && worker.seat != this) {
                takeSeat(worker, this);
            }
            if (!setAside && nanoTime() - start >= PATIENCE_NANOS) {
                announce();
            }
            if (worker != null) {
                if (setAside && !worker.aside) {
                    setAside(worker);
                }
                if (mustMakeWay(worker)) {
                    makeWay(worker);
                }
            }
        }

        private synchronized void announce() {
            if (!setAside && !closed) {
                setAside = true;
                onSetAside.run();
            }
        }

        /** A clock like {@link System#nanoTime} that stands still while all threads of the solve are parked. Any thread may ask. */
        public long nanoTime() {
            if (stopped) {
                synchronized (this) {
                    return (stopped ? stoppedAt : clock.getAsLong()) - lostNanos;
                }
            }
            return clock.getAsLong() - lostNanos;
        }

        private synchronized void count(int moreRunning, int moreParked) {
            runningThreads += moreRunning;
            parkedThreads += moreParked;
            boolean stops = runningThreads == 0 && parkedThreads > 0;
            if (stops && !stopped) {
                stoppedAt = clock.getAsLong();
            } else if (!stops && stopped) {
                lostNanos += clock.getAsLong() - stoppedAt;
            }
            stopped = stops;
        }

        /** The calling thread goes on as an ordinary task. */
        @Override
        public void close() {
            synchronized (this) {
                closed = true;
            }
            Worker worker = workers.caller();
            if (worker != null && worker.seat == this) {
                leaveSeat(worker);
            }
        }
    }
}
