package dev.chi.internal.search;

import java.util.function.BooleanSupplier;

/** A bounded amount of work for a strategy, in {@linkplain Effort ticks}. Only the thread that made it may use it. */
public final class Turn {
    private final long length;
    private final BooleanSupplier raceOver;
    private final Effort effort = new Effort();
    private boolean starved;

    public Turn(long length, BooleanSupplier raceOver) {
        this.length = length;
        this.raceOver = raceOver;
    }

    public long length() {
        return length;
    }

    /** The work that it has cost so far. */
    public long spent() {
        return effort.ticks();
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
        Cost.POLL.spend(1);
        return spent() >= length || raceOver();
    }

    /** Whether even work that cannot pause must be abandoned. */
    public boolean raceOver() {
        return raceOver.getAsBoolean();
    }
}
