package dev.chi.internal.portfolio;

import dev.chi.internal.cover.SharedWork;
import dev.chi.internal.search.Turn;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fork that works on the parts of a method's current search. The method itself draws the conclusion. */
final class HelperStrategy implements Strategy {
    private final Supplier<@Nullable SharedWork> current;

    private HelperStrategy(Supplier<@Nullable SharedWork> current) {
        this.current = current;
    }

    /** Null unless a part is free now. Any thread may ask {@code current}. */
    static @Nullable Strategy of(Supplier<@Nullable SharedWork> current) {
        SharedWork work = current.get();
        return work != null && work.hasFreePart() ? new HelperStrategy(current) : null;
    }

    @Override
    public boolean step(Turn turn) {
        SharedWork work = current.get();
        return work != null && !work.run(turn::over) && work.hasFreePart();
    }

    @Override
    public double weight(double seconds) {
        return 0;
    }

    @Override
    public void close() {}
}
