package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Search;
import java.util.function.BooleanSupplier;

/** The auto engine: reductions, cheap bounds and a short search, and more only for a piece that survives them. */
public final class Auto implements ColoringEngine, Reducer.PieceSolver {
    private static final long FIRST_COVER_NANOS = 200_000_000;
    /** The tree seldom settles a larger piece that local search does not settle sooner. */
    private static final int MAX_FIRST_ORDER = 256;

    private final Reducer.PieceSolver forSurvivors;

    public Auto(Reducer.PieceSolver forSurvivors) {
        this.forSurvivors = forSurvivors;
    }

    @Override
    public void solve(Graph graph, Search search) {
        new Reducer(this).solve(graph, search);
    }

    @Override
    public void solve(Graph piece, int[] clique, Search search, BooleanSupplier stop) {
        if (CoverSearch.suits(piece)) {
            CoverSearch.solve(piece, search, FIRST_COVER_NANOS);
        }
        if (piece.order() <= MAX_FIRST_ORDER && !search.over()) {
            CorneilGraham.walk(piece, clique, search, new FirstWalk(search.counters(), stop));
        }
        if (!search.over() && !stop.getAsBoolean()) {
            forSurvivors.solve(piece, clique, search, stop);
        }
    }
}
