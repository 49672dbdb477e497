package dev.chi.internal.portfolio;

import java.util.function.BooleanSupplier;

/** One time slice of a strategy. */
final class Turn {
    private final long start = System.nanoTime();
    private final long nanos;
    private final BooleanSupplier raceOver;

    Turn(long nanos, BooleanSupplier raceOver) {
        this.nanos = nanos;
        this.raceOver = raceOver;
    }

    long nanos() {
        return nanos;
    }

    long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Whether the strategy should return, keeping its place. */
    boolean over() {
        return elapsedNanos() >= nanos || raceOver();
    }

    /** Whether even work that cannot pause must be abandoned. */
    boolean raceOver() {
        return raceOver.getAsBoolean();
    }
}
