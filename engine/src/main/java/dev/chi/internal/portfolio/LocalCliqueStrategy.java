package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FocusedCliqueSearch;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;

/** Runs {@link FocusedCliqueSearch} until an exact search shows that there is no larger clique. */
final class LocalCliqueStrategy extends Strategy {
    private final BitGraph matrix;
    private final FocusedCliqueSearch search;

    LocalCliqueStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
        this.search = new FocusedCliqueSearch(matrix, random);
    }

    @Override
    boolean step(Turn turn) {
        while (!arena.cliqueIsMaximum()) {
            int size = arena.clique().length;
            if (!memory.resize(FocusedCliqueSearch.bytesFor(arena.order(), size))) {
                return turn.waitForMemory();
            }
            arena.offerClique(search.round(size, arena.hardness().hardestFirst()));
            if (turn.over()) {
                return true;
            }
        }
        return false;
    }

    @Override
    Outlook outlook() {
        return arena.cliqueOutlook();
    }

    @Override
    Strategy copy(Arena view) {
        return new LocalCliqueStrategy(view, matrix);
    }
}
