package dev.chi.internal.portfolio;

import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stride scheduling: each method's clock advances by the time that it took over its weight, and the free method with the
 * earliest clock goes next. A method that is at work counts as free while its weight is worth more threads than it has,
 * and a {@linkplain Strategy#fork fork} of it takes the turn. The lock also hands a strategy's state from one thread to
 * the next.
 */
final class Schedule {
    private static final long HEAD_START_NANOS = 100_000_000;
    private static final double QUICK_SUCCESS_SECONDS = 0.25;
    private static final long FIRST_RETRY_NANOS = 5_000_000;
    private static final long LAST_RETRY_NANOS = 1_000_000_000;

    /** No fork is made unless this much memory is free, so that forks leave room for the methods themselves. */
    private static final long FORK_RESERVE_BYTES = 32 << 20;

    private final SolveContext search;
    private final List<Entry> entries = new ArrayList<>();
    private final IdentityHashMap<Strategy, Entry> atWork = new IdentityHashMap<>();

    /** How a turn ended. */
    enum Ending {
        PAUSED,
        /** Paused, after it moved a bound. */
        ADVANCED,
        /** It was refused memory. */
        STARVED,
        /** It has no more to give. */
        FINISHED;

        static Ending of(boolean more, Turn turn, boolean advanced) {
            return !more ? FINISHED : turn.starved() ? STARVED : advanced ? ADVANCED : PAUSED;
        }
    }

    /** One method: its first strategy and the forks of that. */
    private static final class Entry {
        final Strategy strategy;
        final Deque<Strategy> restingForks = new ArrayDeque<>();
        double clock;

        /** The time that the first strategy has had since the method last moved a bound. */
        double seconds;

        /** The time that it had before that. The longer its successes take, the longer it deserves for the next. */
        double secondsBefore;

        double weight;
        boolean busy;
        boolean finished;
        int threads;

        /** How long it waits since it was last refused memory; 0 if its last turn was not. */
        long retryNanos;

        long refusedAt;
        long forksBarredUntil = System.nanoTime();

        Entry(Strategy strategy) {
            this.strategy = strategy;
        }

        boolean waiting(long ageNanos) {
            return (strategy.slowToStart() && ageNanos < HEAD_START_NANOS)
                    || (retryNanos > 0 && System.nanoTime() - refusedAt < retryNanos);
        }

        double idleSeconds() {
            return seconds / (1 + secondsBefore / QUICK_SUCCESS_SECONDS);
        }

        void closeRestingForks() {
            restingForks.forEach(Strategy::close);
            restingForks.clear();
        }
    }

    /** The strategies get their first turns in this order. */
    Schedule(List<Strategy> strategies, SolveContext search) {
        this.search = search;
        strategies.forEach(strategy -> entries.add(new Entry(strategy)));
    }

    /** The next strategy, which the caller must {@link #giveBack}; null if all are busy or waiting. */
    synchronized @Nullable Strategy take(long ageNanos) {
        List<Entry> ready = new ArrayList<>();
        double total = 0;
        for (Entry entry : entries) {
            if (!entry.busy) {
                entry.weight = entry.waiting(ageNanos) ? 0 : entry.strategy.weight(entry.idleSeconds());
            }
            if (entry.weight > 0 && (!entry.busy || ageNanos >= HEAD_START_NANOS)) {
                ready.add(entry);
                total += entry.weight;
            }
        }
        double weightPerThread = total / search.workers().threads();
        ready.sort(Comparator.comparingDouble(entry -> entry.clock));
        Strategy next = firstOf(ready, weightPerThread);
        if (next == null) {
            // The threads of methods that cannot use their share go to those with the fewest for their weight.
            ready.sort(Comparator.comparingDouble(entry -> entry.threads / entry.weight));
            next = firstOf(ready, 0);
        }
        return next;
    }

    private @Nullable Strategy firstOf(List<Entry> ready, double weightPerThread) {
        for (Entry entry : ready) {
            Strategy next = !entry.busy
                    ? entry.strategy
                    : entry.weight > entry.threads * weightPerThread ? forkOf(entry) : null;
            if (next != null) {
                for (Entry other : entries) {
                    // Waiting earns no credit.
                    other.clock = other.weight > 0 ? other.clock : Math.max(other.clock, entry.clock);
                }
                start(entry, next);
                return next;
            }
        }
        return null;
    }

    private @Nullable Strategy forkOf(Entry entry) {
        if (!entry.restingForks.isEmpty()) {
            return entry.restingForks.pop();
        }
        boolean affordable = System.nanoTime() - entry.forksBarredUntil >= 0
                && search.budget().canSpare(FORK_RESERVE_BYTES);
        return affordable ? entry.strategy.fork() : null;
    }

    private void start(Entry entry, Strategy strategy) {
        entry.busy |= strategy == entry.strategy;
        entry.threads++;
        atWork.put(strategy, entry);
    }

    /** Takes one strategy out of turn, if it is free. */
    synchronized boolean take(Strategy strategy) {
        for (Entry entry : entries) {
            if (entry.strategy == strategy && !entry.busy) {
                start(entry, strategy);
                return true;
            }
        }
        return false;
    }

    /** Lets a strategy that the caller has taken work for a turn, gives it back, and returns its effort. */
    long run(Strategy strategy, Turn turn) {
        SharedBounds bounds = search.bounds();
        int gap = bounds.upper() - bounds.lower();
        boolean more = strategy.step(turn);
        long effort = turn.effortNanos();
        boolean advanced = bounds.upper() - bounds.lower() < gap && bounds.lastMovedByThisThread();
        giveBack(strategy, effort, Ending.of(more, turn, advanced));
        return effort;
    }

    /** Charges the strategy's method for {@code nanos}, and closes the strategy if it has finished. */
    synchronized void giveBack(Strategy strategy, long nanos, Ending ending) {
        Entry entry = Objects.requireNonNull(atWork.remove(strategy));
        entry.threads--;
        entry.clock += entry.weight > 0 ? nanos / 1e9 / entry.weight : 0;
        if (strategy == entry.strategy) {
            giveBackFirst(entry, nanos, ending);
        } else if (entry.finished || ending == Ending.FINISHED || ending == Ending.STARVED) {
            strategy.close();
        } else {
            entry.restingForks.push(strategy);
        }
        if (ending == Ending.ADVANCED) {
            entry.secondsBefore += entry.seconds;
            entry.seconds = 0;
        } else if (ending == Ending.STARVED) {
            for (Entry other : entries) {
                other.closeRestingForks();
                other.forksBarredUntil = System.nanoTime() + LAST_RETRY_NANOS;
            }
        }
    }

    private void giveBackFirst(Entry entry, long nanos, Ending ending) {
        entry.busy = false;
        entry.seconds += nanos / 1e9;
        entry.retryNanos =
                ending == Ending.STARVED ? Math.min(LAST_RETRY_NANOS, FIRST_RETRY_NANOS + 2 * entry.retryNanos) : 0;
        entry.refusedAt = System.nanoTime();
        if (ending == Ending.FINISHED) {
            entries.remove(entry);
            close(entry);
        }
    }

    /** How many methods have more to give. */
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

    /** No turn may be under way, unless it has thrown. */
    synchronized void close() {
        atWork.forEach((strategy, entry) -> {
            if (strategy != entry.strategy) {
                strategy.close();
            }
        });
        atWork.clear();
        entries.forEach(Schedule::close);
        entries.clear();
    }

    private static void close(Entry entry) {
        entry.finished = true;
        entry.closeRestingForks();
        entry.strategy.close();
    }
}
