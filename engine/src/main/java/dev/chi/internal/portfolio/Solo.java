package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The strategies that would race on a graph, to be run one without the others. In a race, a heuristic that finds the
 * optimum first hides a false lower bound; this is how the soak rules that out. One thread at a time may use it, and
 * always for the same strategy.
 */
public final class Solo implements AutoCloseable {
    private final Arena arena;
    private final List<Strategy> strategies;
    private final Queue<Strategy> resting = new ConcurrentLinkedQueue<>();

    /** The bounds must already hold a coloring. */
    public Solo(Graph graph, int[] clique, SolveContext search) {
        arena = new Arena(graph, clique, search);
        strategies = Lineup.of(arena, null).stream()
                .map(method -> method.start().apply(arena))
                .toList();
    }

    /** The number of strategies. */
    public int size() {
        return strategies.size();
    }

    /** The name of a strategy's class. */
    public String name(int index) {
        return strategies.get(index).getClass().getSimpleName();
    }

    /**
     * Gives a strategy a turn if a race would, and says whether it wants another.
     *
     * @param forks the most forks of it that take the same turn on the workers. Those of earlier turns are used again
     *     as far as that allows, and the rest are closed
     */
    public boolean step(int index, long ticks, int forks) {
        Strategy strategy = strategies.get(index);
        if (arena.search().over() || strategy.outlook().gain() <= 0) {
            return false;
        }
        while (resting.size() > forks) {
            resting.remove().close();
        }
        List<CompletableFuture<Void>> turns = new ArrayList<>();
        List<Strategy> runners = new ArrayList<>(resting);
        resting.clear();
        for (int i = 0; i < forks; i++) {
            Strategy fork = i < runners.size() ? runners.get(i) : forkOf(strategy);
            if (fork != null) {
                turns.add(CompletableFuture.runAsync(
                        () -> stepFork(fork, ticks), arena.search().workers()::execute));
            }
        }
        try {
            return strategy.step(new Turn(ticks, arena.search()::over));
        } finally {
            turns.forEach(CompletableFuture::join);
        }
    }

    private @Nullable Strategy forkOf(Strategy strategy) {
        Strategy helper = strategy.helper();
        return helper != null ? helper : strategy.copy(arena);
    }

    private void stepFork(Strategy fork, long ticks) {
        Turn turn = new Turn(ticks, arena.search()::over);
        if (fork.step(turn) && !turn.starved()) {
            resting.add(fork);
        } else {
            fork.close();
        }
    }

    @Override
    public void close() {
        resting.forEach(Strategy::close);
        strategies.forEach(Strategy::close);
        arena.close();
    }
}
