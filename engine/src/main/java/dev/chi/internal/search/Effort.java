package dev.chi.internal.search;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * A stopwatch for the CPU time of the thread that made it, so that a loaded machine does not make a graph seem hard.
 *
 * <p>Loading the JVM's thread clock takes longer than most graphs do. Until some stopwatch has run for a moment, all go
 * by the wall clock, and so they do on a thread that has no clock of its own.
 */
public final class Effort {
    private static final long MOMENT_NANOS = 50_000_000;
    private static final long UNREAD = -1;

    private static volatile boolean clockLoaded;

    private final Thread thread = Thread.currentThread();
    private final long start = System.nanoTime();

    /** The thread's clock when it was first read, and the effort before that. */
    private long firstReading = clockLoaded ? ThreadClock.read(thread) : UNREAD;

    private long before;

    /** Effort never runs ahead of the wall clock, so it is known not to exceed that less this. */
    private volatile long lag;

    /** The effort so far. Any thread may ask. */
    public synchronized long nanos() {
        long elapsed = System.nanoTime() - start;
        long reading = firstReading == UNREAD && elapsed < MOMENT_NANOS ? UNREAD : ThreadClock.read(thread);
        if (reading == UNREAD) {
            return elapsed;
        }
        if (firstReading == UNREAD) {
            firstReading = reading;
            before = MOMENT_NANOS;
        }
        long effort = before + reading - firstReading;
        lag = Math.max(0, elapsed - effort);
        return effort;
    }

    /** Whether the effort is at least {@code nanos}. Mostly as cheap as reading the wall clock. */
    public boolean reached(long nanos) {
        return System.nanoTime() - start - lag >= nanos && nanos() >= nanos;
    }

    private static final class ThreadClock {
        private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

        static {
            clockLoaded = true;
        }

        @SuppressWarnings("deprecation") // Its successor needs Java 19.
        static long read(Thread thread) {
            return THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(thread.getId()) : UNREAD;
        }
    }
}
