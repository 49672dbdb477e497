package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.List;

/**
 * The strategies that would race on a graph, to be run one without the others. In a race, a heuristic that finds the
 * optimum first hides a false lower bound; this is how the soak rules that out. One thread at a time may use it.
 */
public final class Solo implements AutoCloseable {
    private final Arena arena;
    private final List<Strategy> strategies;

    /** The bounds must already hold a coloring. */
    public Solo(Graph graph, int[] clique, SolveContext search) {
        arena = new Arena(graph, clique, search);
        strategies = Lineup.of(arena, null);
    }

    /** The number of strategies. */
    public int size() {
        return strategies.size();
    }

    /** The name of a strategy's class. */
    public String name(int index) {
        return strategies.get(index).getClass().getSimpleName();
    }

    /** Gives a strategy a turn if a race would, and says whether it wants another. */
    public boolean step(int index, long nanos) {
        Strategy strategy = strategies.get(index);
        return !arena.search().over() && strategy.weight(0) > 0 && strategy.step(new Turn(nanos, arena.search()::over));
    }

    @Override
    public void close() {
        strategies.forEach(Strategy::close);
        arena.close();
    }
}
