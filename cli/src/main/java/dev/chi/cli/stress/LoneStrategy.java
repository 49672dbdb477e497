package dev.chi.cli.stress;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.portfolio.Solo;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Gives a few turns of random length to one strategy of the portfolio and its forks, drawn from those that it has for the graph. The
 * coloring that it starts from is mostly spoiled, so that the bounds stay open at the chromatic number, and the strategy
 * has every chance to pass it.
 *
 * @param floor a lower bound to start from, as if from the rest of a larger graph
 * @param names is told which strategy was drawn
 */
record LoneStrategy(Trial trial, int floor, Consumer<String> names) implements ColoringEngine {
    private static final int MAX_TURNS = 16;
    private static final int MAX_RUNNERS = 4;
    private static final long SHORT_TURN_NANOS = 60_000;

    @Override
    public void solve(Graph graph, SolveContext search) {
        SplittableRandom random = new SplittableRandom(trial.seed()).split();
        int[] clique = random.nextBoolean() ? GreedyClique.of(graph) : new int[] {0};
        search.bounds().raise(LowerBound.ofClique(clique));
        search.bounds().raise(LowerBound.of(floor, WatchedSolve.FLOOR));
        search.bounds().offer(spoiledColoring(graph, random));
        try (Solo solo = open(graph, clique, search, random.nextInt(16) > 0)) {
            int strategy = random.nextInt(solo.size());
            names.accept(solo.name(strategy));
            long longest = trial.limited() ? Math.max(1, trial.nanos() / 4) : SHORT_TURN_NANOS;
            // Forks race freely, so they cannot be deterministic.
            int runners = trial.deterministic() ? 1 : Math.min(trial.threads(), MAX_RUNNERS);
            long turns = Trial.spread(1, MAX_TURNS, random);
            for (boolean more = true; more && turns > 0; turns--) {
                long nanos = Trial.spread(Math.max(1, longest / 100), longest, random);
                more = solo.step(strategy, nanos, random.nextInt(runners));
            }
        }
    }

    /** Without memory for a matrix, the portfolio chooses the strategies that it has for huge graphs. */
    private Solo open(Graph graph, int[] clique, SolveContext search, boolean withMatrix) {
        Budget budget = search.budget();
        long withheld = !withMatrix && budget.reserve(trial.memory()) ? trial.memory() : 0;
        try {
            return new Solo(graph, clique, search);
        } finally {
            budget.release(withheld);
        }
    }

    private static Coloring spoiledColoring(Graph graph, SplittableRandom random) {
        int[] colors = new int[graph.order()];
        Arrays.fill(colors, -1);
        FirstFit.complete(graph, colors, IntStream.range(0, colors.length).toArray());
        for (int spoiled = random.nextInt(4); spoiled > 0; spoiled--) {
            colors[random.nextInt(colors.length)] = colors.length + spoiled;
        }
        return new Coloring(colors, "spoiled");
    }
}
