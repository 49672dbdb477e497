package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FocusedCliqueSearch;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;

/** Runs {@link FocusedCliqueSearch} until an exact search shows that there is no larger clique. */
final class LocalCliqueStrategy implements Strategy {
    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final FocusedCliqueSearch search;

    LocalCliqueStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
        this.search = new FocusedCliqueSearch(matrix, arena.newRandom());
    }

    @Override
    public boolean step(Turn turn) {
        while (!arena.cliqueIsMaximum()) {
            int size = arena.clique().length;
            if (!memory.resize(FocusedCliqueSearch.bytesFor(arena.order(), size))) {
                return turn.waitForMemory();
            }
            arena.offerClique(search.round(
                    size, arena.hardness().hardestFirst(), arena.bounds().coloring()));
            if (turn.over()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Outlook outlook() {
        return arena.cliqueOutlook();
    }

    @Override
    public Strategy copy(Arena view) {
        return new LocalCliqueStrategy(view, matrix);
    }

    @Override
    public void close() {
        memory.release();
    }
}
