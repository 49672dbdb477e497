package dev.chi.internal.portfolio;

import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Effort;
import dev.chi.internal.search.Helpers;
import dev.chi.internal.search.Lockstep;
import dev.chi.internal.search.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Runs methods on one piece in short turns, on the calling thread and on whatever workers are idle. Each thread takes the next
 * turn as soon as it is free, unless the solve is deterministic: then turns are handed out in rounds, and what they find is
 * published in order when a round has ended.
 */
final class Race {
    private static final long PARK_NANOS = 200_000;

    private final Arena arena;
    private final SolveContext search;
    private final Schedule schedule;
    private final BooleanSupplier stop;
    private final Helpers helpers;
    private long lastProgress;
    private int lastGap;

    Race(Arena arena, List<Lineup.Method> methods, BooleanSupplier stop) {
        this.arena = arena;
        this.search = arena.search();
        this.schedule = new Schedule(methods, arena);
        this.stop = stop;
        this.helpers = new Helpers(search.workers());
    }

    /** Returns when the search is over or stopped, or nothing more can be expected. No helper works after that. */
    void run() {
        try {
            helpers.during(this::runAsOwner);
        } finally {
            schedule.close();
        }
    }

    private void runAsOwner() {
        while (!over() && !hopeless()) {
            Runner runner = schedule.take(true);
            if (runner == null) {
                search.workers().park(PARK_NANOS);
                schedule.idled(PARK_NANOS);
                Effort.spend(PARK_NANOS);
            } else if (search.inLockstep()) {
                runRound(runner);
            } else {
                recruit(runner.alone ? 0 : search.workers().threads() - 1 - helpers.atWork());
                runTurn(runner);
            }
        }
    }

    private boolean over() {
        return helpers.stopped() || search.over() || stop.getAsBoolean();
    }

    /** Heuristics alone could run for ever, so without a complete search or a time limit they end when they stall. */
    private boolean hopeless() {
        if (arena.gap() != lastGap) {
            lastGap = arena.gap();
            lastProgress = schedule.age();
        }
        boolean contended = search.budget().contended();
        long patience = contended && schedule.hasCompleteSearch(true) ? Tuning.MEMORY_STALL : Tuning.STALL;
        boolean stalled = schedule.age() > patience * search.workers().threads() + 2 * lastProgress;
        return schedule.isEmpty()
                || (!contended && schedule.allStarved())
                || (stalled
                        && search.budget().remainingNanos() == Budget.UNLIMITED
                        && !schedule.hasCompleteSearch(false));
    }

    private void recruit(int wanted) {
        int room = wanted;
        while (room > 0 && helpers.summon(this::help)) {
            room--;
        }
    }

    private void help() {
        for (boolean more = true; more && !over(); ) {
            Runner runner = schedule.take(false);
            if (runner != null) {
                runTurn(runner);
            }
            more = runner != null && !search.workers().hasBacklog();
        }
    }

    private void runTurn(Runner runner) {
        runner.takeTurn(this::over);
        schedule.giveBack(runner);
    }

    /** Takes a full turn's work for each thread. The longest turns start first, so that the threads end together. */
    private void runRound(Runner first) {
        List<Runner> round = new ArrayList<>();
        long room = search.workers().threads() * schedule.turnLength();
        for (Runner runner = first; runner != null; runner = room > 0 ? schedule.take(false) : null) {
            round.add(runner);
            room -= runner.length;
        }
        round.sort(Comparator.comparingLong(runner -> -runner.length));
        List<Runnable> turns = new ArrayList<>();
        round.forEach(runner -> turns.add(() -> runner.takeTurn(this::over)));
        Lockstep.run(search.workers(), turns);
        round.forEach(schedule::giveBack);
    }
}
