package dev.chi.internal.portfolio;

import dev.chi.internal.biclique.SquareParity;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Turn;

/** Runs {@link SquareParity} to its end, while three colors are not yet refuted. */
final class ParityStrategy extends Strategy {
    private final SquareParity search;

    ParityStrategy(Arena arena) {
        super(arena);
        this.search = new SquareParity(arena.graph());
    }

    @Override
    boolean step(Turn turn) {
        return arena.bounds().lower() <= 3 && search.run(turn, memory, arena.bounds());
    }

    @Override
    Outlook outlook() {
        // Without a triangle, the methods that start from a clique have little to go by.
        return Outlook.of(arena.clique().length == 2, Sign.FAIR, Sign.PLAIN);
    }
}
