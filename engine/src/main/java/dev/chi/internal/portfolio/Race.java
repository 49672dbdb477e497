package dev.chi.internal.portfolio;

import dev.chi.internal.portfolio.Schedule.Ending;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Helpers;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs strategies on one piece in short turns, on the calling thread and on whatever workers are idle.
 *
 * <p>While the reduction tree expects to finish soon, it gets 98% of the time on all threads: the helpers go
 * back to the pool, where the tree finds them idle and splits onto them.
 */
final class Race {
    private static final long FIRST_TURN_NANOS = 2_000_000;
    private static final long LAST_TURN_NANOS = 25_000_000;
    private static final long TREE_TURN_NANOS = 50_000_000;
    private static final int TREE_SHARE = 49;

    /** Until the others have had the time to be loaded and compiled, the tree gets only this many parts to their one. */
    private static final int FIRST_TREE_SHARE = 9;

    private static final long WARM_UP_NANOS = 250_000_000;
    private static final long NO_TURN = -1;
    private static final long PARK_NANOS = 200_000;
    private static final long PATIENCE_NANOS = 2_000_000_000;

    /** Solves that all wait for each other's memory must end too. */
    private static final long MEMORY_PATIENCE_NANOS = 60_000_000_000L;

    private final SolveContext search;
    private final Schedule schedule;
    private final @Nullable TreeStrategy tree;
    private final BooleanSupplier stop;
    private final Helpers helpers;

    /** The CPU time and idle time of the calling thread. Time that a loaded machine withholds does not count. */
    private volatile long ageNanos;

    private volatile boolean treeOnly;
    private long treeOnlyNanos;
    private long lastProgressNanos;
    private int lastGap;

    Race(SolveContext search, List<Strategy> strategies, BooleanSupplier stop) {
        this.search = search;
        this.schedule = new Schedule(strategies, search);
        this.tree = strategies.stream()
                .filter(TreeStrategy.class::isInstance)
                .map(TreeStrategy.class::cast)
                .findFirst()
                .orElse(null);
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
        long age = 0;
        while (!over() && !hopeless()) {
            treeOnly = treeIsDue();
            age += treeOnly ? runTree() : lead();
            ageNanos = age;
        }
    }

    private boolean over() {
        return helpers.stopped() || search.over() || stop.getAsBoolean();
    }

    private long idle() {
        search.workers().park(PARK_NANOS);
        return PARK_NANOS;
    }

    /** Heuristics alone could run for ever, so without a complete search or a time limit they end when they stall. */
    private boolean hopeless() {
        int gap = search.bounds().upper() - search.bounds().lower();
        if (gap != lastGap) {
            lastGap = gap;
            lastProgressNanos = ageNanos;
        }
        boolean contended = search.budget().contended();
        long patience = contended && schedule.hasCompleteSearch(true) ? MEMORY_PATIENCE_NANOS : PATIENCE_NANOS;
        boolean stalled = ageNanos > patience + 2 * lastProgressNanos;
        return schedule.size() == 0
                || (!contended && schedule.allStarved())
                || (stalled
                        && search.budget().remainingNanos() == Budget.UNLIMITED
                        && !schedule.hasCompleteSearch(false));
    }

    /** The others get their part of the tree's forecast time in advance, since one of them may need only a moment. */
    private boolean treeIsDue() {
        long elapsed = ageNanos;
        if (tree == null || !tree.endsSoon(elapsed)) {
            return false;
        }
        double treeNanos = treeOnlyNanos + 1e9 * tree.secondsLeft();
        double advance = Math.max(treeNanos / TREE_SHARE, Math.min(treeNanos / FIRST_TREE_SHARE, WARM_UP_NANOS));
        return elapsed - treeOnlyNanos > advance;
    }

    private long runTree() {
        long nanos;
        if (tree != null && schedule.take(tree)) {
            Turn turn = new Turn(TREE_TURN_NANOS, this::over);
            boolean more = tree.step(turn);
            schedule.giveBack(tree, 0, Ending.of(more, turn, false));
            nanos = turn.effortNanos();
        } else {
            nanos = idle();
        }
        treeOnlyNanos += nanos;
        return nanos;
    }

    private long lead() {
        recruit();
        long nanos = takeTurn();
        return nanos == NO_TURN ? idle() : nanos;
    }

    private void recruit() {
        int room = search.workers().threads() - 1 - helpers.atWork();
        while (room > 0 && helpers.summon(this::help)) {
            room--;
        }
    }

    private void help() {
        boolean more = true;
        while (more && !treeOnly && !over()) {
            more = takeTurn() != NO_TURN && !search.workers().hasBacklog();
        }
    }

    /** Turns start short, so that whatever settles the piece at once gets to do so. Returns the effort. */
    private long takeTurn() {
        Strategy strategy = schedule.take(ageNanos);
        if (strategy == null) {
            return NO_TURN;
        }
        long nanos = Math.min(LAST_TURN_NANOS, FIRST_TURN_NANOS + ageNanos / 20);
        Turn turn = new Turn(nanos, this::over);
        return schedule.run(strategy, turn);
    }
}
