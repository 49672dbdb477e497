package dev.chi.internal.portfolio;

import dev.chi.internal.search.SharedWork;
import dev.chi.internal.search.Turn;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fork that works on the parts of a method's current search. It has no outlook of its own. */
final class HelperStrategy extends Strategy {
    private final Predicate<Turn> work;
    private final Runnable end;

    /** {@code work} takes a turn, and says whether another would be of use. {@code end} frees what it holds. */
    HelperStrategy(Arena arena, Predicate<Turn> work, Runnable end) {
        super(arena);
        this.end = end;
        this.work = work;
    }

    /** Null unless a part is free now. Any thread may ask {@code current}. */
    static @Nullable Strategy of(Arena arena, Supplier<@Nullable SharedWork> current) {
        SharedWork shared = current.get();
        return shared != null && shared.hasFreePart()
                ? new HelperStrategy(arena, turn -> help(current.get(), turn), () -> {})
                : null;
    }

    private static boolean help(@Nullable SharedWork shared, Turn turn) {
        return shared != null && !shared.run(turn::over) && shared.hasFreePart();
    }

    @Override
    boolean step(Turn turn) {
        return work.test(turn);
    }

    @Override
    Outlook outlook() {
        return Outlook.WAITING;
    }

    @Override
    void close() {
        end.run();
    }
}
