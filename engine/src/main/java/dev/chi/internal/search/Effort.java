package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A stopwatch that counts work in place of time, so that what it decides is the same in every run and under any load.
 *
 * <p>Each thread has a meter, to which searches add their steps at the rates of {@link Cost}. Its unit, the tick, is about a
 * nanosecond of compiled code. A stopwatch reads the meter of the thread that made it. What {@link Helpers} do for a thread is
 * added when they have finished.
 */
public final class Effort {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1000 * MILLISECOND;

    /** Only its own thread writes a meter. */
    private static final ThreadLocal<AtomicLong> METER = new ThreadLocal<>() {
        @Override
        protected AtomicLong initialValue() {
            return new AtomicLong();
        }
    };

    private final AtomicLong meter = METER.get();
    private final long start = meter.getPlain();

    /** Adds to the calling thread's meter. */
    public static void spend(long ticks) {
        AtomicLong own = METER.get();
        own.setOpaque(own.getPlain() + ticks);
    }

    /** Runs a task on a meter of its own, and returns its ticks. The calling thread's meter stands still meanwhile. */
    static long apart(Runnable task) {
        AtomicLong own = METER.get();
        AtomicLong lent = new AtomicLong();
        METER.set(lent);
        try {
            task.run();
        } finally {
            METER.set(own);
        }
        return lent.getPlain();
    }

    /** The work since it was made. Any thread may ask. */
    public long ticks() {
        return meter.getOpaque() - start;
    }
}
