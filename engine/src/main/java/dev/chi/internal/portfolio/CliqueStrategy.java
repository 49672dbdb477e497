package dev.chi.internal.portfolio;

import dev.chi.internal.clique.SplitCliqueSearch;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** The exact search for a maximum clique. Its forks take other branches of the same search. */
final class CliqueStrategy implements Strategy {
    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final boolean first;
    private volatile @Nullable SplitCliqueSearch search;

    CliqueStrategy(Arena arena, BitGraph matrix) {
        this(arena, matrix, null);
    }

    private CliqueStrategy(Arena arena, BitGraph matrix, @Nullable SplitCliqueSearch search) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
        this.first = search == null;
        this.search = search;
    }

    @Override
    public boolean step(Turn turn) {
        // A branch has a set of candidates for each level, and the root a copy of the matrix.
        long bytes = 16L * matrix.words() * arena.bounds().upper() + (first ? BitGraph.bytesFor(arena.order()) : 0);
        if (!memory.resize(bytes)) {
            return turn.waitForMemory();
        }
        SplitCliqueSearch shared = search;
        if (shared == null) {
            shared = new SplitCliqueSearch(matrix);
            search = shared;
        }
        shared.offer(arena.clique());
        boolean ended = shared.run(turn::over);
        arena.offerClique(shared.best());
        if (ended) {
            arena.noteCliqueIsMaximum();
        }
        return !ended && (first || shared.hasFreePart());
    }

    @Override
    public double weight(double seconds) {
        return arena.cliqueWorth() * Strategy.fading(4, 0.15, seconds);
    }

    @Override
    public @Nullable Strategy fork() {
        SplitCliqueSearch shared = search;
        return shared == null || !shared.hasFreePart() ? null : new CliqueStrategy(arena, matrix, shared);
    }

    @Override
    public void close() {
        memory.release();
    }
}
