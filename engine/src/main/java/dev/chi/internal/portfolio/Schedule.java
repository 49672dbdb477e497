package dev.chi.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stride scheduling: each strategy's clock advances by the time that it took over its weight, and the free strategy
 * with the earliest clock goes next. The lock also hands a strategy's state from one thread to the next.
 */
final class Schedule {
    private static final long HEAD_START_NANOS = 100_000_000;
    private static final long FIRST_RETRY_NANOS = 5_000_000;
    private static final long LAST_RETRY_NANOS = 1_000_000_000;

    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Strategy strategy;
        double clock;
        double seconds;
        double weight;
        boolean busy;

        /** How long it waits since it was last refused memory; 0 if its last turn was not. */
        long retryNanos;

        long refusedAt;

        Entry(Strategy strategy) {
            this.strategy = strategy;
        }

        boolean waiting(long ageNanos) {
            return (strategy.slowToStart() && ageNanos < HEAD_START_NANOS)
                    || (retryNanos > 0 && System.nanoTime() - refusedAt < retryNanos);
        }
    }

    /** The strategies get their first turns in this order. */
    Schedule(List<Strategy> strategies) {
        strategies.forEach(strategy -> entries.add(new Entry(strategy)));
    }

    /** The next strategy, which the caller must {@link #giveBack}; null if all are busy or waiting. */
    synchronized @Nullable Strategy take(long ageNanos) {
        Entry next = null;
        for (Entry entry : entries) {
            if (!entry.busy) {
                entry.weight = entry.waiting(ageNanos) ? 0 : entry.strategy.weight(entry.seconds);
                next = entry.weight > 0 && (next == null || entry.clock < next.clock) ? entry : next;
            }
        }
        if (next == null) {
            return null;
        }
        for (Entry entry : entries) {
            // Waiting earns no credit.
            entry.clock = entry.weight > 0 ? entry.clock : Math.max(entry.clock, next.clock);
        }
        next.busy = true;
        return next.strategy;
    }

    /** Takes one strategy out of turn, if it is free. */
    synchronized boolean take(Strategy strategy) {
        for (Entry entry : entries) {
            if (entry.strategy == strategy && !entry.busy) {
                entry.busy = true;
                return true;
            }
        }
        return false;
    }

    /** Charges the strategy for {@code nanos}, and closes it unless it has {@code more} to give. */
    synchronized void giveBack(Strategy strategy, long nanos, boolean more, boolean starved) {
        Entry entry = entries.stream()
                .filter(candidate -> candidate.strategy == strategy)
                .findFirst()
                .orElseThrow();
        entry.busy = false;
        entry.retryNanos = starved ? Math.min(LAST_RETRY_NANOS, FIRST_RETRY_NANOS + 2 * entry.retryNanos) : 0;
        entry.refusedAt = System.nanoTime();
        if (more) {
            entry.seconds += nanos / 1e9;
            entry.clock += nanos == 0 ? 0 : nanos / 1e9 / entry.weight;
        } else {
            entries.remove(entry);
            strategy.close();
        }
    }

    synchronized int size() {
        return entries.size();
    }

    /** Whether some complete search has its memory, or with {@code starved} lacks it. */
    synchronized boolean hasCompleteSearch(boolean starved) {
        return entries.stream().anyMatch(entry -> entry.strategy.complete() && (entry.retryNanos > 0) == starved);
    }

    /** Whether every strategy that is left has been refused memory twice running, so also after the others let go. */
    synchronized boolean allStarved() {
        return entries.stream().allMatch(entry -> !entry.busy && entry.retryNanos > FIRST_RETRY_NANOS);
    }

    synchronized void close() {
        entries.forEach(entry -> entry.strategy.close());
        entries.clear();
    }
}
