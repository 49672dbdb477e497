package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** The time and memory that one solve may use, and its cancellation. Any thread may call any method. */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final long start;
    private final long nanos;
    private final AtomicLong freeBytes;
    private final BooleanSupplier aborted;
    private volatile boolean cancelled;

    /**
     * Starts the clock.
     *
     * @param freeBytes search memory not yet reserved, shared by all solves under the same limit
     * @param aborted polled for a request from outside to stop
     */
    public Budget(long nanos, AtomicLong freeBytes, BooleanSupplier aborted) {
        this.start = nanos == UNLIMITED ? 0 : System.nanoTime();
        this.nanos = nanos;
        this.freeBytes = freeBytes;
        this.aborted = aborted;
    }

    public static Budget unlimited() {
        return new Budget(UNLIMITED, new AtomicLong(UNLIMITED), () -> false);
    }

    /** Whether work must stop. Once true it stays true. Reads the clock, so poll it every few microseconds at most. */
    public boolean spent() {
        if (!cancelled && (aborted.getAsBoolean() || remainingNanos() <= 0)) {
            cancelled = true;
        }
        return cancelled;
    }

    public void cancel() {
        cancelled = true;
    }

    /** Nanoseconds until the time limit, or {@link #UNLIMITED}. */
    public long remainingNanos() {
        return nanos == UNLIMITED ? UNLIMITED : nanos - (System.nanoTime() - start);
    }

    /** Takes {@code bytes} of search memory if the limit allows. The caller must {@link #release} them. */
    public boolean reserve(long bytes) {
        long free;
        do {
            free = freeBytes.get();
            if (free < bytes) {
                return false;
            }
        } while (!freeBytes.compareAndSet(free, free - bytes));
        return true;
    }

    public void release(long bytes) {
        freeBytes.addAndGet(bytes);
    }
}
