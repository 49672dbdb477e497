package dev.chi.internal.portfolio;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.mycielski.MycielskiGrowth;
import dev.chi.internal.mycielski.MycielskiLayers;
import dev.chi.internal.mycielski.MycielskiWitness;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Turn;
import java.util.SplittableRandom;

/** Looks for Mycielskians, upward from random large cliques and downward from likely apexes. */
final class MycielskiStrategy implements Strategy {
    private static final String NAME = "mycielski";
    private static final int CLIQUE_MOVES = 50;
    /** A witness lists its edges, and a larger clique hardly ever extends. */
    private static final int MAX_BOUND = 128;

    private final Arena arena;
    private final BitGraph matrix;
    private final SplittableRandom random;
    private final CliqueSearch cliques;
    private final MycielskiGrowth growth;
    private int turns;

    MycielskiStrategy(Arena arena, BitGraph matrix) {
        this.arena = arena;
        this.matrix = matrix;
        this.random = arena.newRandom();
        this.cliques = new CliqueSearch(matrix, Bits.all(arena.order()), random);
        this.growth = new MycielskiGrowth(matrix, random, arena.search()::over);
    }

    @Override
    public boolean step(Turn turn) {
        if (arena.bounds().lower() > MAX_BOUND) {
            return false;
        }
        boolean downward = turns++ % 2 == 0;
        do {
            if (downward) {
                MycielskiWitness witness = new MycielskiLayers(matrix, random, turn::raceOver).find();
                if (witness != null) {
                    growth.grow(witness);
                }
            } else {
                cliques.run(CLIQUE_MOVES);
                arena.offerClique(cliques.best());
                growth.grow(cliques.another(CLIQUE_MOVES, 0));
                growth.retry(turn::over);
            }
            // A witness no better than the lower bound or a clique is not worth a name of its own.
            if (growth.bound() > arena.clique().length) {
                arena.bounds().raise(LowerBound.of(growth.bound(), NAME, growth.best()));
            }
        } while (!turn.over());
        return true;
    }

    @Override
    public Outlook outlook() {
        // Another method may be a step ahead, and yet a chain that beats the clique often goes on to the end.
        boolean beatsClique = growth.bound() > arena.clique().length
                && growth.bound() >= arena.bounds().lower() - 1;
        return Outlook.of(beatsClique, Sign.FAIR, Sign.POOR);
    }

    @Override
    public void close() {}
}
