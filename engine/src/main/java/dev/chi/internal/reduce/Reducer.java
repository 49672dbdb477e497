package dev.chi.internal.reduce;

import dev.chi.graph.Graph;
import dev.chi.internal.clique.GreedyClique;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.heuristic.FirstFit;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Cost;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Reduces and splits a graph as far as it can, and hands each piece to a solver. When that raises the lower bound so
 * that more can be peeled, it reduces again.
 *
 * <p>A piece inherits the lower bound of the graph around it as a floor. Its bounds are thus bounds on the larger of
 * that floor and its own chromatic number, which is all that the graph around it needs to know.
 */
public final class Reducer implements ColoringEngine {
    private static final long MAX_UNCHECKED_DSATUR_EDGES = 500_000;
    private static final long DSATUR_NANOS_PER_EDGE = 400;
    private static final long REDUCTION_NANOS_PER_EDGE = 120;
    /** How far past the time limit a reduction may be expected to run. */
    private static final long GRACE_NANOS = 250_000_000;

    private final PieceSolver pieces;

    /** Solves a graph that no reduction shrinks or splits. Threads may share one. */
    public interface PieceSolver {
        /**
         * Works as a {@link ColoringEngine} does, on bounds that already hold a greedy coloring.
         *
         * @param clique a clique of the piece, which may be smaller than the lower bound; read only
         * @param stop asks for an early return, after which the piece or a part of it may come again; any thread may
         *     poll it, and should every few milliseconds
         */
        void solve(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop);
    }

    public Reducer(PieceSolver pieces) {
        this.pieces = pieces;
    }

    /** Whether the graph is no join, and each vertex is adjacent to half of it, so that it is connected and will hardly peel. */
    public static boolean seemsIrreducible(Graph graph) {
        for (int v = 0; v < graph.order(); v++) {
            if (2 * graph.degree(v) < graph.order()) {
                return false;
            }
        }
        return Components.ofComplement(graph).size() == 1;
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        solve(graph, search, () -> false);
    }

    /** Solves until the search is over or {@code stop} holds; any thread may poll that. */
    void solve(Graph graph, SolveContext search, BooleanSupplier stop) {
        SharedBounds bounds = search.bounds();
        int[] clique = GreedyClique.of(graph);
        bounds.raise(LowerBound.ofClique(clique));
        boolean again = true;
        while (again && !bounds.settled()) {
            if (search.budget().remainingNanos() < REDUCTION_NANOS_PER_EDGE * graph.size() - GRACE_NANOS
                    && graph.size() > MAX_UNCHECKED_DSATUR_EDGES) {
                colorGreedily(graph, search);
                return;
            }
            int floor = bounds.lower();
            Cost.REDUCTION.spend(graph.order() + graph.size());
            Reduction reduction = Reduction.of(graph, floor, search.budget());
            if (reduction.graph().order() < graph.order()) {
                solve(reduction.graph(), search.on(new ReductionBounds(reduction, floor, bounds).bounds()), stop);
                return;
            }
            colorGreedily(graph, search);
            again = !search.over() && !stop.getAsBoolean() && solveIrreducible(graph, clique, floor, search, stop);
        }
    }

    /** Returns whether the graph should be reduced again. */
    private boolean solveIrreducible(Graph graph, int[] clique, int floor, SolveContext search, BooleanSupplier stop) {
        List<int[]> components = Components.of(graph);
        if (components.size() > 1) {
            new Union(graph, components, search).solve(this, stop);
            return false;
        }
        // In a join, a vertex of the smallest part is adjacent to at least half of the graph.
        List<int[]> joined = 2L * graph.maxDegree() < graph.order() ? List.of() : Components.ofComplement(graph);
        if (joined.size() > 1) {
            new Join(graph, joined, search).solve(this, stop);
            return false;
        }
        Shrinkage shrinkage = new Shrinkage(graph, floor, search.bounds());
        pieces.solve(graph, clique, search, () -> stop.getAsBoolean() || shrinkage.due());
        return shrinkage.due();
    }

    /** DSATUR cannot be stopped, so a huge graph gets a quicker coloring first, and DSATUR only if time allows. */
    private static void colorGreedily(Graph graph, SolveContext search) {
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
