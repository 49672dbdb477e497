package dev.chi.stress;

import dev.chi.internal.search.Workers;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;

/** A thread for each task, so that the schedules go into the class under test and not into the pool. */
public final class PlainThreads extends Workers {
    private final Queue<Thread> started = new ConcurrentLinkedQueue<>();

    public PlainThreads(int threads) {
        super(threads);
    }

    @Override
    public boolean hasIdle() {
        return true;
    }

    @Override
    public void execute(Runnable task) {
        Thread thread = new Thread(task);
        started.add(thread);
        thread.start();
    }

    @Override
    protected boolean spinUntil(BooleanSupplier done) {
        return done.getAsBoolean();
    }

    @Override
    public void close() {
        for (Thread thread = started.poll(); thread != null; thread = started.poll()) {
            Schedules.join(thread);
        }
    }
}
