package dev.chi.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stride scheduling: each strategy's clock advances by the time that it took over its weight, and the free strategy
 * with the earliest clock goes next. The lock also hands a strategy's state from one thread to the next.
 */
final class Schedule {
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Strategy strategy;
        double clock;
        double seconds;
        double weight;
        boolean busy;

        Entry(Strategy strategy) {
            this.strategy = strategy;
        }
    }

    /** The strategies get their first turns in this order. */
    Schedule(List<Strategy> strategies) {
        strategies.forEach(strategy -> entries.add(new Entry(strategy)));
    }

    /** The next strategy, which the caller must {@link #giveBack}; null if all are busy or waiting. */
    synchronized @Nullable Strategy take() {
        Entry next = null;
        for (Entry entry : entries) {
            if (!entry.busy) {
                entry.weight = entry.strategy.weight(entry.seconds);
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
    synchronized void giveBack(Strategy strategy, long nanos, boolean more) {
        Entry entry = entries.stream()
                .filter(candidate -> candidate.strategy == strategy)
                .findFirst()
                .orElseThrow();
        entry.busy = false;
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

    synchronized boolean hasCompleteSearch() {
        return entries.stream().anyMatch(entry -> entry.strategy.complete());
    }

    synchronized void close() {
        entries.forEach(entry -> entry.strategy.close());
        entries.clear();
    }
}
