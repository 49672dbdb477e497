package dev.chi.internal.search;

import java.util.function.BooleanSupplier;

/** One time slice of a strategy. */
public final class Turn {
    private final long start = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier raceOver;
    private final Effort effort = new Effort();
    private long delegatedNanos;
    private boolean starved;

    public Turn(long nanos, BooleanSupplier raceOver) {
        this.nanos = nanos;
        this.raceOver = raceOver;
    }

    public long nanos() {
        return nanos;
    }

    /** The CPU time that it has cost so far. */
    public long effortNanos() {
        return effort.nanos() + delegatedNanos;
    }

    /** Adds time in which a child process worked in this thread's place. */
    public void addDelegated(long nanos) {
        delegatedNanos += nanos;
    }

    /** Notes that the method was refused memory, and should be tried again later. Returns true: it has more to give. */
    public boolean waitForMemory() {
        starved = true;
        return true;
    }

    public boolean starved() {
        return starved;
    }

    /** Whether the strategy should return, keeping its place. */
    public boolean over() {
        return System.nanoTime() - start >= nanos || raceOver();
    }

    /** Whether even work that cannot pause must be abandoned. */
    public boolean raceOver() {
        return raceOver.getAsBoolean();
    }
}
