package dev.chi.internal.search;

import org.jspecify.annotations.Nullable;

/** What is known of one thread of some {@link Workers}. Only that thread touches it, except where a field says otherwise. */
final class Worker {
    private static final ThreadLocal<@Nullable Worker> CURRENT = new ThreadLocal<>();

    final Workers workers;
    final Thread thread = Thread.currentThread();

    /** Whether it is on the list of sleepers. Guarded by the {@link Staff}. */
    boolean listed;

    /** The solve that its task works on, if that has a seat. */
    Turns.@Nullable Seat seat;

    /** Whether its place counts toward the share of the solves that are set aside. */
    boolean aside;

    /** When its present slice of that share began. */
    long sliceStart;

    /** Whether it must not be parked now. */
    boolean pinned;

    private Worker(Workers workers) {
        this.workers = workers;
    }

    /** Makes the calling thread a worker for the rest of its life. */
    static Worker enlist(Workers workers) {
        Worker worker = new Worker(workers);
        CURRENT.set(worker);
        return worker;
    }

    static @Nullable Worker current() {
        return CURRENT.get();
    }
}
