package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.Effort;
import java.util.function.BooleanSupplier;

/**
 * Keeps the first walk of the tree going for as long as it promises to end soon. Starting a race costs a young JVM some
 * tenths of a second, which the graphs of a collection should not pay.
 */
final class FirstWalk implements CorneilGraham.Patience {
    /** Fewer nodes say little about the tree, and are slow only because their code is not yet compiled. */
    private static final long TRIAL_NODES = 30_000;

    private static final double MAX_TRIAL_SECONDS = 0.25;
    private static final double SOON_SECONDS = 2;
    private static final double MAX_SECONDS = 3;

    private final Counters counters;
    private final BooleanSupplier stop;
    private final long nodesBefore;
    private final Effort effort = new Effort();
    private final Forecast forecast = new Forecast();

    FirstWalk(Counters counters, BooleanSupplier stop) {
        this.counters = counters;
        this.stop = stop;
        this.nodesBefore = counters.nodes();
    }

    @Override
    public boolean lasts(ReductionTree tree) {
        double seconds = effort.nanos() / 1e9;
        double secondsLeft = forecast.update(seconds - forecast.seconds(), tree.progress());
        boolean onTrial = counters.nodes() - nodesBefore < TRIAL_NODES && seconds < MAX_TRIAL_SECONDS;
        boolean endsSoon = secondsLeft < Math.max(seconds, SOON_SECONDS - seconds) && seconds < MAX_SECONDS;
        return (onTrial || endsSoon) && !stop.getAsBoolean();
    }
}
