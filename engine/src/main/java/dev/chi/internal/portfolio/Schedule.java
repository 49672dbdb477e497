package dev.chi.internal.portfolio;

import dev.chi.internal.search.SolveContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fair queueing: a method owes the work that it was given, and pays it off at the rate of its {@linkplain Outlook#weight weight}.
 * The free method that is first out of debt goes next. One that is at work counts as free while its weight is worth more threads
 * than it has, and a fork of it takes the turn. The lock also hands a strategy's state from one thread to the next.
 */
final class Schedule {
    private final Arena arena;
    private final SolveContext search;
    private final List<Entry> entries = new ArrayList<>();
    private final IdentityHashMap<Runner, Entry> atWork = new IdentityHashMap<>();
    private volatile long age;
    private long forksBarredUntil = Tuning.HEAD_START;

    /** The local search that found the last coloring. */
    private @Nullable Entry holder;

    /** One method: its first strategy and the forks of that. */
    private static final class Entry {
        final Runner first;
        final Deque<Runner> restingForks = new ArrayDeque<>();
        Outlook outlook = Outlook.WAITING;
        double weight;
        double debt;

        /** The work of the first strategy since the method last moved a bound, and before that. */
        long inVain;

        long fruitful;

        boolean busy;
        boolean finished;
        int threads;

        /** How long it waits since it was last refused memory; 0 if its last turn was not. */
        long retry;

        long waitsUntil;

        Entry(Runner first, long waitsUntil) {
            this.first = first;
            this.waitsUntil = waitsUntil;
        }

        double dueIn() {
            return debt / weight;
        }

        void closeRestingForks() {
            restingForks.forEach(fork -> fork.strategy.close());
            restingForks.clear();
        }
    }

    /** The methods get their first turns in this order. */
    Schedule(List<Lineup.Method> methods, Arena arena) {
        this.arena = arena;
        this.search = arena.search();
        for (Lineup.Method method : methods) {
            Arena view = arena.view();
            entries.add(new Entry(new Runner(method.start().apply(view), view), method.startsAt()));
        }
    }

    /** The work of all turns so far, and the time in which there was none to take. */
    long age() {
        return age;
    }

    synchronized void idled(long ticks) {
        age += ticks;
    }

    long turnLength() {
        return Math.min(Tuning.LAST_TURN, Tuning.FIRST_TURN + age / Tuning.TURNS_PER_AGE);
    }

    /**
     * The next runner, which the caller must {@link #giveBack}; null if all are busy or waiting.
     *
     * @param leading whether the caller could leave a method all the threads. While one has them, nobody else gets a turn
     */
    synchronized @Nullable Runner take(boolean leading) {
        double total = weigh();
        List<Entry> ready = new ArrayList<>(entries);
        ready.removeIf(entry -> entry.weight <= 0);
        ready.sort(Comparator.comparingDouble(Entry::dueIn));
        Entry dominant = null;
        for (Entry entry : ready) {
            dominant = entry.first.strategy.spreads() && 2 * entry.weight > total ? entry : dominant;
        }
        if (dominant != null && !leading) {
            if (dominant.busy) {
                return null;
            }
            ready.remove(dominant);
        }
        double weightPerThread = total / search.workers().threads();
        for (Entry entry : ready) {
            Runner next =
                    !entry.busy ? entry.first : entry.weight > entry.threads * weightPerThread ? fork(entry) : null;
            if (next != null) {
                passTime(Math.min(entry.dueIn(), dominant == null ? Double.POSITIVE_INFINITY : dominant.dueIn()));
                return start(entry, next, weightPerThread, entry == dominant);
            }
        }
        // The threads of methods that cannot use their share go to those with the fewest for their weight.
        ready.sort(Comparator.comparingDouble(entry -> entry.threads / entry.weight));
        for (Entry entry : ready) {
            Runner next = fork(entry);
            if (next != null) {
                return start(entry, next, weightPerThread, false);
            }
        }
        return null;
    }

    /** Local searches ask one question, so they divide one weight by how near each has come. Returns the total. */
    private double weigh() {
        int nearest = Integer.MAX_VALUE;
        for (Entry entry : entries) {
            if (!entry.busy) {
                entry.first.arena.refresh();
                entry.outlook = age < entry.waitsUntil ? Outlook.WAITING : entry.first.strategy.outlook();
            }
            nearest = entry.outlook.distance() > 0 ? Math.min(nearest, entry.outlook.distance()) : nearest;
        }
        double allNearness = 0;
        for (Entry entry : entries) {
            allNearness += nearness(entry, nearest);
        }
        double total = 0;
        for (Entry entry : entries) {
            double inVain = entry.inVain / (1 + (double) entry.fruitful / Tuning.QUICK_SUCCESS);
            double part = entry.outlook.distance() > 0 ? nearness(entry, nearest) / allNearness : 1;
            entry.weight = part * entry.outlook.weight(arena.gap(), inVain, age);
            total += entry.weight;
        }
        return total;
    }

    private double nearness(Entry entry, int nearest) {
        if (entry.outlook.distance() == 0) {
            return 0;
        }
        double ratio = (double) nearest / entry.outlook.distance();
        return Tuning.LEAST_NEARNESS + ratio * ratio + (entry == holder ? Tuning.RECORD_NEARNESS : 0);
    }

    /** Waiting earns no credit. */
    private void passTime(double time) {
        for (Entry entry : entries) {
            entry.debt = Math.max(0, entry.debt - time * entry.weight);
        }
    }

    private @Nullable Runner fork(Entry entry) {
        if (!entry.restingForks.isEmpty()) {
            return entry.restingForks.pop();
        }
        if (age < forksBarredUntil || !search.budget().canSpare(Tuning.FORK_RESERVE_BYTES)) {
            return null;
        }
        Arena view = arena.view();
        Strategy helper = search.deterministic() ? null : entry.first.strategy.helper();
        Strategy fork = helper != null ? helper : entry.first.strategy.copy(view);
        return fork == null ? null : new Runner(fork, view);
    }

    /** The turn is owed in advance, so that the next to choose knows of it. */
    private Runner start(Entry entry, Runner runner, double weightPerThread, boolean alone) {
        double turns = !search.inLockstep()
                ? 1
                : alone
                        ? search.workers().threads()
                        : Math.max(Tuning.SHORTEST_STEP, Math.min(1, entry.weight / weightPerThread));
        runner.length = (long) (turns * turnLength());
        runner.alone = alone;
        runner.arena.refresh();
        entry.debt += runner.length;
        entry.busy |= runner == entry.first;
        entry.threads++;
        atWork.put(runner, entry);
        return runner;
    }

    /** Publishes what the runner has found, charges its method, and closes it if it has finished. */
    synchronized void giveBack(Runner runner) {
        Entry entry = Objects.requireNonNull(atWork.remove(runner));
        age += runner.spent;
        entry.threads--;
        entry.debt = Math.max(0, entry.debt + runner.spent - runner.length);
        if (runner == entry.first) {
            giveBackFirst(entry, runner);
        } else if (entry.finished || runner.finished || runner.starved) {
            runner.strategy.close();
        } else {
            entry.restingForks.push(runner);
        }
        if (runner.advanced) {
            entry.fruitful += entry.inVain;
            entry.inVain = 0;
            holder = entry.outlook.distance() > 0 ? entry : holder;
        }
        if (runner.starved) {
            entries.forEach(Entry::closeRestingForks);
            forksBarredUntil = age + Tuning.LAST_RETRY;
        }
        runner.arena.publish();
    }

    private void giveBackFirst(Entry entry, Runner runner) {
        entry.busy = false;
        entry.inVain += runner.spent;
        entry.retry = runner.starved ? Math.min(Tuning.LAST_RETRY, Tuning.FIRST_RETRY + 2 * entry.retry) : 0;
        entry.waitsUntil = age + entry.retry;
        if (runner.finished) {
            entries.remove(entry);
            close(entry);
        }
    }

    /** Whether some complete search has its memory, or with {@code starved} lacks it. */
    synchronized boolean hasCompleteSearch(boolean starved) {
        return entries.stream().anyMatch(entry -> entry.first.strategy.complete() && (entry.retry > 0) == starved);
    }

    synchronized boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Whether every strategy that is left has been refused memory twice running, so also after the others let go. */
    synchronized boolean allStarved() {
        return entries.stream().allMatch(entry -> !entry.busy && entry.retry > Tuning.FIRST_RETRY);
    }

    /** No turn may be under way, unless it has thrown. */
    synchronized void close() {
        atWork.forEach((runner, entry) -> {
            if (runner != entry.first) {
                runner.strategy.close();
            }
        });
        atWork.clear();
        entries.forEach(Schedule::close);
        entries.clear();
    }

    private static void close(Entry entry) {
        entry.finished = true;
        entry.closeRestingForks();
        entry.first.strategy.close();
    }
}
