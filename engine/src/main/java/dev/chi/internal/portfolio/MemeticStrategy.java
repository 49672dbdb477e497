package dev.chi.internal.portfolio;

import dev.chi.internal.heuristic.MemeticSearch;
import dev.chi.internal.heuristic.Neighbors;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Tabu search with crossover for one color fewer than the best coloring. It leads on random-like graphs. */
final class MemeticStrategy implements Strategy {
    private static final String NAME = "tabu-search";
    private static final int BATCH = 64;

    private final Arena arena;
    private final Allowance memory;
    private @Nullable MemeticSearch search;

    MemeticStrategy(Arena arena) {
        this.arena = arena;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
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
                search = new MemeticSearch(neighbors, target, arena.newRandom());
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
    public Outlook outlook() {
        return search == null
                ? arena.coloringOutlook(0, 0)
                : arena.coloringOutlook(search.colorCount(), search.fewestConflicts());
    }

    @Override
    public Strategy copy(Arena view) {
        return new MemeticStrategy(view);
    }

    @Override
    public void close() {
        memory.release();
    }
}
