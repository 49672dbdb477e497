package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.MemeticSearch;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Tabu search with crossover for one color fewer than the best coloring. It leads on random-like graphs. */
final class MemeticStrategy extends Strategy {
    private static final String NAME = "tabu-search";
    private static final int BATCH = 64;

    private @Nullable MemeticSearch search;

    MemeticStrategy(Arena arena) {
        super(arena);
    }

    @Override
    boolean step(Turn turn) {
        do {
            int target = arena.bounds().target();
            if (target < 2) {
                return false;
            }
            if (search == null) {
                Neighbors neighbors = arena.neighbors();
                if (neighbors == null || !memory.resize(MemeticSearch.bytesFor(arena.order(), target))) {
                    return turn.waitForMemory();
                }
                search = new MemeticSearch(neighbors, target, random);
                search.aimAt(target, arena.bounds().coloring().toArray());
            } else if (target < search.colorCount()) {
                search.aimAt(target, arena.bounds().coloring().toArray());
            }
            int[] colors = search.run(BATCH);
            if (colors != null) {
                arena.bounds().offer(new Coloring(colors, NAME));
            }
        } while (!turn.over());
        return true;
    }

    @Override
    Outlook outlook() {
        return search == null
                ? arena.coloringOutlook(0, 0)
                : arena.coloringOutlook(search.colorCount(), search.fewestConflicts());
    }

    @Override
    Strategy copy(Arena view) {
        return new MemeticStrategy(view);
    }
}
