package dev.chi.internal.portfolio;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.clique.MaxClique;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/** Local search and exact search for a maximum clique, in alternate turns, until the exact one ends. */
final class CliqueStrategy implements Strategy {
    private static final int BATCH = 32;

    private final Arena arena;
    private final BitGraph matrix;
    private final Allowance memory;
    private final CliqueSearch local;
    private @Nullable MaxClique exact;
    private int turns;

    CliqueStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.memory = arena.allowance();
        this.local = new CliqueSearch(matrix, Bits.all(arena.order()), arena.newRandom());
    }

    @Override
    public boolean step(Turn turn) {
        boolean exactFirst = arena.order() <= 256;
        if ((turns++ % 2 == 0) == exactFirst && memory.resize(BitGraph.bytesFor(arena.order()))) {
            return !searchExactly(turn);
        }
        do {
            local.run(BATCH);
        } while (!turn.over());
        arena.offerClique(local.best());
        return true;
    }

    private boolean searchExactly(Turn turn) {
        MaxClique search = exact == null ? new MaxClique(matrix) : exact;
        exact = search;
        search.offer(arena.clique());
        boolean done;
        do {
            done = search.run(BATCH);
        } while (!done && !turn.over());
        arena.offerClique(search.best());
        return done;
    }

    /** Another method's bound well above the clique leaves little to gain here. */
    @Override
    public double weight(double seconds) {
        return Strategy.fading(arena.bounds().lower() > arena.clique().length + 1 ? 0.2 : 4, 0.15, seconds);
    }

    @Override
    public void close() {
        memory.release();
    }
}
