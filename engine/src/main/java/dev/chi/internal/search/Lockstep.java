package dev.chi.internal.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One round of a deterministic search. Its tasks share nothing that any of them writes, and each ends by a count of its own
 * work. So it does not matter which thread runs which, or whether any worker is idle at all.
 */
public final class Lockstep {
    private final List<? extends Runnable> tasks;
    private final Helpers helpers;
    private final AtomicInteger next = new AtomicInteger();

    private Lockstep(Workers workers, List<? extends Runnable> tasks) {
        this.tasks = tasks;
        this.helpers = new Helpers(workers);
    }

    /** Runs all the tasks, which start in this order, and adds their {@link Effort} to the caller's when all have ended. */
    public static void run(Workers workers, List<? extends Runnable> tasks) {
        Lockstep round = new Lockstep(workers, tasks);
        // Tasks may poll a stopwatch of the caller, so its meter must stand still until the last has ended.
        Effort.spend(Effort.apart(() -> round.helpers.during(round::lead)));
    }

    private void lead() {
        for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            int wanted = tasks.size() - next.get() - helpers.summoned();
            while (wanted > 0 && helpers.summon(this::help)) {
                wanted--;
            }
            tasks.get(i).run();
        }
    }

    private void help() {
        for (int i = next.getAndIncrement(); i < tasks.size(); i = next.getAndIncrement()) {
            tasks.get(i).run();
        }
    }
}
