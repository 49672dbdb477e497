package dev.chi.internal.pipeline;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * With {@code -Dchi.serial=true}, measures the CPU time of what only one thread at a time can do, and prints it after the
 * run for the benchmark of the serial share. Otherwise it costs nothing.
 */
final class SerialTime {
    private static final boolean ON = Boolean.getBoolean("chi.serial");
    private static final @Nullable ThreadMXBean THREADS = ON ? ManagementFactory.getThreadMXBean() : null;

    private final long pausesBefore = ON ? pauses() : 0;
    private final long writerBefore = now();
    private final AtomicLong locked = new AtomicLong();
    private final AtomicLong busiestInput = new AtomicLong();

    /** The calling thread's CPU time. */
    static long now() {
        return THREADS == null ? 0 : THREADS.getCurrentThreadCpuTime();
    }

    void addLocked(long since) {
        if (ON) {
            locked.addAndGet(now() - since);
        }
    }

    /** Inputs are read side by side, so only the one whose turns took longest limits the run. */
    void addInput(long nanos) {
        if (ON) {
            busiestInput.accumulateAndGet(nanos, Math::max);
        }
    }

    /** For the writer, while the workers are alive. */
    void print() {
        if (!ON) {
            return;
        }
        long writer = now() - writerBefore;
        long workers = 0;
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("chi-worker")) {
                workers += Math.max(0, ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()));
            }
        }
        System.err.println("serial ns: reader " + (locked.get() + busiestInput.get()) + " writer " + writer + " pauses "
                + (pauses() - pausesBefore) + " workers " + workers);
    }

    private static long pauses() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            millis += Math.max(0, collector.getCollectionTime());
        }
        return millis * 1_000_000;
    }
}
