package dev.chi.internal.portfolio;

import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.corneilgraham.ReductionTree;
import dev.chi.internal.search.Effort;
import java.util.function.BooleanSupplier;

/**
 * Keeps the first walk of the tree going for as long as it promises to end soon. Starting a race costs a young JVM some
 * tenths of a second, which the graphs of a collection should not pay.
 */
final class FirstWalk implements CorneilGraham.Patience {
    private final BooleanSupplier stop;
    private final Effort effort = new Effort();
    private final Forecast forecast = new Forecast();

    FirstWalk(BooleanSupplier stop) {
        this.stop = stop;
    }

    @Override
    public boolean lasts(ReductionTree tree) {
        long spent = effort.ticks();
        double left = forecast.update(spent - forecast.ticks(), tree.progress());
        boolean endsSoon = left < Math.max(spent, Tuning.FIRST_WALK - spent) && spent < 2 * Tuning.FIRST_WALK;
        return (spent < Tuning.TRIAL || endsSoon) && !stop.getAsBoolean();
    }
}
