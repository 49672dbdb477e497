package dev.chi.internal.search;

import java.util.function.BooleanSupplier;

/** One time slice of a strategy. */
public final class Turn {
    private final long start = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier raceOver;

    public Turn(long nanos, BooleanSupplier raceOver) {
        this.nanos = nanos;
        this.raceOver = raceOver;
    }

    public long nanos() {
        return nanos;
    }

    public long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Whether the strategy should return, keeping its place. */
    public boolean over() {
        return elapsedNanos() >= nanos || raceOver();
    }

    /** Whether even work that cannot pause must be abandoned. */
    public boolean raceOver() {
        return raceOver.getAsBoolean();
    }
}
