package dev.chi.stress.races;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Workers;

/** Searches that start no thread, so that the two actors are all the threads there are. */
final class Searches {
    private Searches() {}

    /** No worker is ever idle: a subtree waits for the thread in {@code SplitTree.run}. */
    static SolveContext withoutWorkers(int order, Budget budget) {
        return new SolveContext(new SharedBounds(order), budget, new Workers(0), new Counters(), 1, false);
    }

    /** Closed workers run a task on the thread that submits it, so the actor that wakes a worker becomes that worker. */
    static SolveContext withActorsAsWorkers() {
        Workers workers = new Workers(2);
        workers.close();
        return new SolveContext(
                new SharedBounds(Colorings.ORDER), Budget.unlimited(), workers, new Counters(), 1, false);
    }
}
