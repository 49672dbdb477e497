package dev.chi.internal.portfolio;

import dev.chi.internal.search.Effort;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Turn;
import java.util.function.BooleanSupplier;

/** A strategy or a fork, its view of the piece, and how its last turn went. It belongs to whoever took it from the {@link Schedule}. */
final class Runner {
    final Strategy strategy;
    final Arena arena;

    /** The ticks that the schedule has granted. */
    long length;

    /** Whether it is to have all threads for this turn. */
    boolean alone;

    long spent;
    boolean finished;
    boolean starved;
    boolean advanced;

    Runner(Strategy strategy, Arena arena) {
        this.strategy = strategy;
        this.arena = arena;
    }

    void takeTurn(BooleanSupplier raceOver) {
        SharedBounds bounds = arena.bounds();
        int gap = arena.gap();
        Turn turn = new Turn(length, () -> bounds.settled() || raceOver.getAsBoolean());
        finished = !strategy.step(turn);
        starved = !finished && turn.starved();
        advanced = arena.gap() < gap && bounds.lastMovedByThisThread();
        // Even a turn that counts nothing must bring the others' nearer.
        Effort.spend(Math.max(0, length / Tuning.TURNS_PER_AGE - turn.spent()));
        spent = turn.spent();
    }
}
