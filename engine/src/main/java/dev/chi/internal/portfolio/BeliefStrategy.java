package dev.chi.internal.portfolio;

import dev.chi.internal.clique.FullCliques;
import dev.chi.internal.heuristic.BeliefSearch;
import dev.chi.internal.heuristic.ColorChoices;
import dev.chi.internal.portfolio.Outlook.Sign;
import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link BeliefSearch} for as many colors as the clique has, where the clique rules out most colors of most vertices
 * and other cliques of its size abound. Elsewhere it waits for a larger clique, at no cost.
 */
final class BeliefStrategy extends Strategy {
    private static final String NAME = "belief-search";

    private final BitGraph matrix;
    private final boolean forked;
    private @Nullable BeliefSearch search;
    private int colors;
    private volatile boolean searching;

    BeliefStrategy(Arena arena, BitGraph matrix) {
        this(arena, matrix, false);
    }

    private BeliefStrategy(Arena arena, BitGraph matrix, boolean forked) {
        super(arena);
        this.forked = forked;
        this.matrix = matrix;
    }

    @Override
    boolean step(Turn turn) {
        int[] clique = arena.clique();
        if (clique.length > colors) {
            search = null;
            Cost.SCAN.spend(arena.graph().size() + (long) arena.order() * clique.length);
            int choices = ColorChoices.open(arena.graph(), clique).cardinality();
            if (2L * choices <= (long) arena.order() * clique.length) {
                if (!memory.resize(ColorChoices.bytesFor(arena.order(), clique.length, choices))) {
                    return turn.waitForMemory();
                }
                ColorChoices problem =
                        new ColorChoices(arena.graph(), clique, FullCliques.of(matrix, clique.length, clique));
                search = problem.interlocked() ? new BeliefSearch(problem, random) : null;
            }
            colors = clique.length;
        }
        while (search != null && !search.hopeless() && !turn.over()) {
            if (search.step()) {
                arena.bounds().offer(new Coloring(search.colors(), NAME));
                return false;
            }
        }
        if (search == null || search.hopeless()) {
            search = null;
            memory.release();
        }
        searching = search != null;
        return searching || !forked;
    }

    @Override
    Outlook outlook() {
        int size = arena.clique().length;
        if (size < arena.bounds().lower() || (search == null && size == colors)) {
            return Outlook.WAITING;
        }
        return Outlook.of(search == null, Sign.PLAIN, Sign.STRONG);
    }

    @Override
    @Nullable
    Strategy copy(Arena view) {
        return searching ? new BeliefStrategy(view, matrix, true) : null;
    }
}
