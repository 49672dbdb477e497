package dev.chi.internal.portfolio;

import dev.chi.internal.search.SharedWork;
import dev.chi.internal.search.Turn;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fork that works on the parts of a method's current search. It has no outlook of its own. */
final class HelperStrategy implements Strategy {
    private final Predicate<Turn> work;
    private final Runnable end;

    /** {@code work} takes a turn, and says whether another would be of use. {@code end} frees what it holds. */
    HelperStrategy(Predicate<Turn> work, Runnable end) {
        this.end = end;
        this.work = work;
    }

    /** Null unless a part is free now. Any thread may ask {@code current}. */
    static @Nullable Strategy of(Supplier<@Nullable SharedWork> current) {
        SharedWork shared = current.get();
        return shared != null && shared.hasFreePart()
                ? new HelperStrategy(turn -> help(current.get(), turn), () -> {})
                : null;
    }

    private static boolean help(@Nullable SharedWork shared, Turn turn) {
        return shared != null && !shared.run(turn::over) && shared.hasFreePart();
    }

    @Override
    public boolean step(Turn turn) {
        return work.test(turn);
    }

    @Override
    public Outlook outlook() {
        return Outlook.WAITING;
    }

    @Override
    public void close() {
        end.run();
    }
}
