package dev.chi.internal.portfolio;

import dev.chi.internal.clique.NeighborhoodCliques;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The exact search for a maximum clique. */
final class CliqueStrategy implements Strategy {
    private final Arena arena;
    private final Allowance memory;
    private @Nullable NeighborhoodCliques search;

    CliqueStrategy(Arena arena) {
        this.arena = arena;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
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
    public Outlook outlook() {
        return arena.cliqueOutlook();
    }

    @Override
    public void close() {
        memory.release();
    }
}
