package dev.chi.internal.portfolio;

import dev.chi.internal.clique.NeighborhoodCliques;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The exact search for a maximum clique. */
final class CliqueStrategy extends Strategy {
    private @Nullable NeighborhoodCliques search;

    CliqueStrategy(Arena arena) {
        super(arena);
    }

    @Override
    boolean step(Turn turn) {
        if (search == null) {
            if (!memory.resize(NeighborhoodCliques.bytesFor(arena.graph()))) {
                return turn.waitForMemory();
            }
            search = new NeighborhoodCliques(arena.graph(), arena.clique());
        }
        search.offer(arena.clique());
        boolean done = search.run(turn::over);
        arena.offerClique(search.best());
        if (done) {
            arena.noteCliqueIsMaximum();
        }
        return !done;
    }

    @Override
    Outlook outlook() {
        return arena.cliqueOutlook();
    }
}
