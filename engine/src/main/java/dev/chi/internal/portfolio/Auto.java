package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.cover.CoverSearch;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.SolveContext;
import java.util.function.BooleanSupplier;

/** The auto engine: reductions, cheap bounds and a short search, and more only for a piece that survives them. */
public final class Auto implements ColoringEngine {
    /** About a fifth of a second, once compiled. */
    private static final long FIRST_COVER_WORK = 120_000_000;
    /** The tree seldom settles a larger piece that local search does not settle sooner. */
    private static final int MAX_FIRST_ORDER = 256;

    private final Reducer.PieceSolver forSurvivors;

    public Auto(Reducer.PieceSolver forSurvivors) {
        this.forSurvivors = forSurvivors;
    }

    /** The cover search follows the reductions, except where those could only cost time: they add a quarter to a dense graph's. */
    @Override
    public void solve(Graph graph, SolveContext search) {
        boolean coveredFirst = CoverSearch.suits(graph) && Reducer.seemsIrreducible(graph);
        if (coveredFirst) {
            CoverSearch.solve(graph, search, FIRST_COVER_WORK);
        }
        if (!search.bounds().settled()) {
            new Reducer((piece, clique, onPiece, stop) -> {
                        if (CoverSearch.suits(piece) && !(coveredFirst && piece.order() == graph.order())) {
                            CoverSearch.solve(piece, onPiece, FIRST_COVER_WORK);
                        }
                        solvePiece(piece, clique, onPiece, stop);
                    })
                    .solve(graph, search);
        }
    }

    private void solvePiece(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
        if (piece.order() <= MAX_FIRST_ORDER && !search.over()) {
            CorneilGraham.walk(piece, clique, search, new FirstWalk(stop));
        }
        if (!search.over() && !stop.getAsBoolean()) {
            forSurvivors.solve(piece, clique, search, stop);
        }
    }
}
