package dev.chi.internal.portfolio;

import dev.chi.internal.clique.CliqueSearch;
import dev.chi.internal.mycielski.MycielskiGrowth;
import dev.chi.internal.mycielski.MycielskiLayers;
import dev.chi.internal.mycielski.MycielskiSlides;
import dev.chi.internal.mycielski.MycielskiWitness;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Turn;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for Mycielskians, downward from likely apexes, upward from large cliques, and by sliding. */
final class MycielskiStrategy extends Strategy {
    private static final String NAME = "mycielski";
    private static final int CLIQUE_MOVES = 50;
    /** A witness lists its edges, and a larger clique hardly ever extends. */
    private static final int MAX_BOUND = 128;
    /** In a larger graph, the search for one independent set would outlast a turn. */
    private static final int MAX_SLIDING_ORDER = 1200;

    /** The way that last raised the bound gets this many times the work of another. */
    private static final int LEAD = 4;

    private final BitGraph matrix;
    private final CliqueSearch cliques;
    private final MycielskiGrowth growth;
    private @Nullable MycielskiSlides slides;
    private final Map<Way, Long> debts = new EnumMap<>(Map.of(Way.LAYERS, 0L, Way.GROWTH, 0L));

    private Way leader = Way.GROWTH;

    private enum Way {
        LAYERS,
        GROWTH,
        SLIDES
    }

    MycielskiStrategy(Arena arena, BitGraph matrix) {
        super(arena);
        this.matrix = matrix;
        this.cliques = new CliqueSearch(matrix, Bits.all(arena.order()), random);
        this.growth = new MycielskiGrowth(matrix, random, arena.search()::over);
        if (arena.order() <= MAX_SLIDING_ORDER) {
            debts.put(Way.SLIDES, 0L);
        }
    }

    @Override
    boolean step(Turn turn) {
        if (arena.bounds().lower() > MAX_BOUND) {
            return false;
        }
        do {
            Way way = Collections.min(debts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            int bound = growth.bound();
            long spent = turn.spent();
            search(way, turn);
            leader = growth.bound() > bound ? way : leader;
            debts.merge(way, 1 + (turn.spent() - spent) / (way == leader ? LEAD : 1), Long::sum);
            // A witness no better than the lower bound or a clique is not worth a name of its own.
            if (growth.bound() > arena.clique().length) {
                arena.bounds().raise(LowerBound.of(growth.bound(), NAME, growth.best()));
            }
        } while (!turn.over());
        return true;
    }

    private void search(Way way, Turn turn) {
        if (way == Way.GROWTH) {
            cliques.run(CLIQUE_MOVES);
            arena.offerClique(cliques.best());
            growth.grow(cliques.another(CLIQUE_MOVES, 0));
            growth.retry(turn::over);
            return;
        }
        MycielskiWitness witness =
                way == Way.LAYERS ? new MycielskiLayers(matrix, random, turn::raceOver).find() : slides().step();
        if (witness != null) {
            growth.grow(witness);
        }
    }

    private MycielskiSlides slides() {
        slides = slides != null ? slides : new MycielskiSlides(matrix, random);
        return slides;
    }

    @Override
    Outlook outlook() {
        int steps = growth.bound() - arena.clique().length;
        int behind = arena.bounds().lower() - growth.bound();
        // Another method may be a step ahead, and yet a chain that beats the clique often goes on to the end.
        return steps > 0 && behind <= 1
                ? Outlook.of(steps > 1 && behind <= 0, Sign.NEAR, Sign.FAIR)
                : Outlook.of(steps + behind > 1, Sign.PLAIN, Sign.POOR);
    }
}
