package dev.chi.internal.portfolio;

import dev.chi.internal.biclique.BicliqueSearch;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Turn;

/** Runs a {@link BicliqueSearch} to its end, while the lower bound is below the most that it can prove. */
final class BicliqueStrategy implements Strategy {
    private final Arena arena;
    private final BicliqueSearch search;
    private final int most;
    private final Allowance memory;

    BicliqueStrategy(Arena arena, BicliqueSearch search, int most) {
        this.arena = arena;
        this.search = search;
        this.most = most;
        this.memory = arena.allowance();
    }

    @Override
    public boolean step(Turn turn) {
        boolean more = arena.bounds().lower() < most;
        // One that lacks memory gives up, so that what it holds goes to the methods that suit any graph.
        while (more && !turn.over()) {
            more = memory.resize(search.bytes()) && search.step();
        }
        LowerBound bound = search.bound();
        if (bound != null) {
            arena.bounds().raise(bound);
        }
        return more;
    }

    @Override
    public Outlook outlook() {
        // Without a triangle, the methods that start from a clique have little to go by.
        return Outlook.of(arena.clique().length == 2, Sign.FAIR, Sign.PLAIN);
    }

    @Override
    public boolean slowToStart() {
        return true;
    }

    @Override
    public void close() {
        memory.release();
    }
}
