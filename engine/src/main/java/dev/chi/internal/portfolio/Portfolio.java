package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.bounds.Dsatur;
import dev.chi.internal.bounds.GreedyClique;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.reduce.Components;
import dev.chi.internal.reduce.FirstFit;
import dev.chi.internal.reduce.Kernel;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Search;
import dev.chi.internal.search.SharedBounds;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine for hard graphs: it reduces and splits a graph as far as it can, and starts a {@link Race} of methods on
 * each piece. When a race raises the lower bound so that more can be peeled, it reduces again.
 *
 * <p>A piece inherits the lower bound of the graph around it as a floor. Its bounds are thus bounds on the larger of
 * that floor and its own chromatic number, which is all that the graph around it needs to know.
 */
public final class Portfolio implements ColoringEngine {
    private static final int MAX_QUICK_ORDER = 64;
    private static final long QUICK_NANOS = 1_000_000;
    private static final long MAX_UNCHECKED_DSATUR_EDGES = 500_000;
    private static final long DSATUR_NANOS_PER_EDGE = 400;

    private final @Nullable ExternalSolver external;

    /** With {@code satSolver} as the SAT program, or the embedded library if that is null. */
    public Portfolio(@Nullable Path satSolver) {
        this.external = satSolver == null ? null : new ExternalSolver(satSolver);
    }

    @Override
    public void solve(Graph graph, Search search) {
        solve(graph, search, () -> false);
    }

    /** Solves until the search is over or {@code stop} holds; any thread may poll that. */
    void solve(Graph graph, Search search, BooleanSupplier stop) {
        SharedBounds bounds = search.bounds();
        int[] clique = GreedyClique.of(graph);
        bounds.raise(LowerBound.ofClique(clique));
        boolean again = true;
        while (again && !bounds.settled()) {
            int floor = bounds.lower();
            Kernel kernel = Kernel.of(graph, floor, search.budget());
            if (kernel.graph().order() < graph.order()) {
                solve(kernel.graph(), search.on(new KernelBounds(kernel, floor, bounds).bounds()), stop);
                return;
            }
            colorGreedily(graph, search);
            again = !search.over() && !stop.getAsBoolean() && solveIrreducible(graph, clique, floor, search, stop);
        }
    }

    /** Returns whether the graph should be reduced again. */
    private boolean solveIrreducible(Graph graph, int[] clique, int floor, Search search, BooleanSupplier stop) {
        List<int[]> components = Components.of(graph);
        if (components.size() > 1) {
            new Union(graph, components, search).solve(this, stop);
            return false;
        }
        List<int[]> joined = Components.ofComplement(graph);
        if (joined.size() > 1) {
            new Join(graph, joined, search).solve(this, stop);
            return false;
        }
        if (graph.order() <= MAX_QUICK_ORDER) {
            CorneilGraham.solve(graph, search, QUICK_NANOS);
        }
        if (search.over()) {
            return false;
        }
        try (Piece piece = new Piece(graph, clique, search)) {
            Shrinkage shrinkage = new Shrinkage(graph, floor, search.bounds());
            Race.of(piece, external, () -> stop.getAsBoolean() || shrinkage.due())
                    .run();
            return shrinkage.due();
        }
    }

    /** DSATUR cannot be stopped, so a huge graph gets a quicker coloring first, and DSATUR only if time allows. */
    private static void colorGreedily(Graph graph, Search search) {
        if (graph.size() > MAX_UNCHECKED_DSATUR_EDGES) {
            int[] colors = new int[graph.order()];
            Arrays.fill(colors, -1);
            FirstFit.complete(graph, colors, GreedyClique.byRisingDegree(graph));
            search.bounds().offer(new Coloring(colors, "greedy"));
            if (search.over() || search.budget().remainingNanos() < DSATUR_NANOS_PER_EDGE * graph.size()) {
                return;
            }
        }
        search.bounds().offer(Dsatur.color(graph));
    }
}
