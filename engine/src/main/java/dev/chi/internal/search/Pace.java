package dev.chi.internal.search;

import java.util.function.BooleanSupplier;

/** Counts one thread's work, and every few microseconds of it asks whether to stop. */
public final class Pace {
    private static final int WORK_PER_POLL = 1 << 14;

    private final BooleanSupplier stop;
    private long work;
    private boolean polled;

    public Pace(BooleanSupplier stop) {
        this.stop = stop;
    }

    /**
     * Notes about {@code words} word operations.
     *
     * @throws Halt if the search must stop
     */
    public void charge(long words) {
        work += words;
        if (work >= WORK_PER_POLL) {
            Cost.SCAN.spend(work);
            work = 0;
            polled = true;
            if (stop.getAsBoolean()) {
                throw new Halt();
            }
        }
    }

    /** Whether there was a poll since the last call, and so enough work that waking another thread may pay. */
    public boolean takePolled() {
        boolean was = polled;
        polled = false;
        return was;
    }
}
