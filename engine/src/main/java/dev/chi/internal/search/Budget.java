package dev.chi.internal.search;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The time and memory that one solve may use, and its cancellation. Any thread may call any method. */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final LongSupplier clock;
    private final long start;
    private final long nanos;
    private final long limitBytes;
    private final AtomicLong freeBytes;
    private final AtomicLong heldBytes = new AtomicLong();
    private final BooleanSupplier aborted;
    private final @Nullable Budget whole;
    private volatile boolean cancelled;
    private volatile boolean refused;
    private final AtomicBoolean crowdedOut = new AtomicBoolean();

    /** A budget that has the free memory to itself. */
    public Budget(long nanos, AtomicLong freeBytes, BooleanSupplier aborted) {
        this(nanos, freeBytes.get(), freeBytes, aborted);
    }

    /**
     * Starts the clock.
     *
     * @param freeBytes the part of {@code limitBytes} not yet reserved, shared by all solves under that limit
     * @param aborted polled for a request from outside to stop
     */
    public Budget(long nanos, long limitBytes, AtomicLong freeBytes, BooleanSupplier aborted) {
        this(nanos, limitBytes, freeBytes, aborted, System::nanoTime);
    }

    /** As above, by a clock of the solve's own, such as that of its {@linkplain Turns.Seat#nanoTime seat}. */
    public Budget(long nanos, long limitBytes, AtomicLong freeBytes, BooleanSupplier aborted, LongSupplier clock) {
        this(nanos, limitBytes, freeBytes, aborted, clock, null);
    }

    private Budget(
            long nanos,
            long limitBytes,
            AtomicLong freeBytes,
            BooleanSupplier aborted,
            LongSupplier clock,
            @Nullable Budget whole) {
        this.clock = clock;
        this.start = nanos == UNLIMITED ? 0 : clock.getAsLong();
        this.nanos = nanos;
        this.limitBytes = limitBytes;
        this.freeBytes = freeBytes;
        this.aborted = aborted;
        this.whole = whole;
    }

    public static Budget unlimited() {
        return new Budget(UNLIMITED, new AtomicLong(UNLIMITED), () -> false);
    }

    /**
     * A budget for one step of this solve, which also ends when {@code stop} holds. Its memory is charged here as it is
     * used, and it leaves others at least as much as it takes.
     */
    public Budget part(BooleanSupplier stop) {
        return new Budget(remainingNanos(), limitBytes, freeBytes, () -> spent() || stop.getAsBoolean(), clock, this);
    }

    /**
     * Whether work must stop. Once true it stays true. Reads the clock, so poll it every few microseconds at most. In a batch
     * it may park the thread, so under a lock ask it {@linkplain Turns#withoutParking without parking}.
     */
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
        return nanos == UNLIMITED ? UNLIMITED : nanos - (nanoTime() - start);
    }

    /** The solve's clock, by which to time any part of it. It does not count the time in which the solve was parked. */
    public long nanoTime() {
        return clock.getAsLong();
    }

    /** Takes {@code bytes} of search memory if the limit allows. The caller must {@link #release} them. */
    public boolean reserve(long bytes) {
        boolean granted = whole == null ? take(bytes) : leavesAsMuch(bytes) && whole.reserve(bytes);
        if (granted) {
            heldBytes.addAndGet(bytes);
        } else {
            refused = true;
            crowdedOut.set(whole == null && bytes <= limitBytes - heldBytes.get() && crowded());
        }
        return granted;
    }

    private boolean leavesAsMuch(long bytes) {
        return heldBytes.get() + bytes <= freeBytes.get() - bytes;
    }

    private boolean take(long bytes) {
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
        heldBytes.addAndGet(-bytes);
        if (whole == null) {
            freeBytes.addAndGet(bytes);
        } else {
            whole.release(bytes);
        }
    }

    /** Returns what is still held once all work has ended, as it may be if an error struck just after a reservation. */
    public void releaseAll() {
        long held = heldBytes.get();
        if (held != 0) {
            release(held);
        }
    }

    /** Whether any reservation has been refused. */
    public boolean refused() {
        return refused;
    }

    /** Whether other solves hold memory, so that what is refused now may be granted later. Only a hint. */
    public boolean contended() {
        return whole == null ? limitBytes - freeBytes.get() > heldBytes.get() : whole.contended();
    }

    /** Whether other solves hold more than an eighth of the limit. Only a hint. */
    boolean crowded() {
        return limitBytes - freeBytes.get() - heldBytes.get() > limitBytes / 8;
    }

    /** Whether a crowd was the cause of the last refusal, and this solve now holds nothing. Says so once for each refusal. */
    boolean takeCrowdedOut() {
        return crowdedOut.getAndSet(false) && heldBytes.get() == 0;
    }

    /** Whether {@code bytes} would be granted, and taking them would leave as many to any other solves. Only a hint. */
    public boolean canSpare(long bytes) {
        return whole == null
                ? bytes <= freeBytes.get() / (contended() ? 2 : 1)
                : leavesAsMuch(bytes) && whole.canSpare(bytes);
    }
}
