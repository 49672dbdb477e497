package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.biclique.ColorSets;
import dev.chi.internal.corneilgraham.CorneilGraham;
import dev.chi.internal.cover.CoverSearch;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.Allowance;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Turn;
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
            new Reducer(new Pieces(graph, search, coveredFirst)).solve(graph, search);
        }
    }

    /** Solves the pieces of one graph, which come one at a time. */
    private final class Pieces implements Reducer.PieceSolver {
        private final Graph graph;
        private final SolveContext whole;
        private final boolean covered;
        private boolean counted;

        Pieces(Graph graph, SolveContext whole, boolean covered) {
            this.graph = graph;
            this.whole = whole;
            this.covered = covered;
        }

        @Override
        public void solve(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
            BooleanSupplier needless = () -> whole.bounds().settled() || stop.getAsBoolean();
            if (CoverSearch.suits(piece) && !(covered && piece.order() == graph.order())) {
                CoverSearch.solve(piece, search, FIRST_COVER_WORK);
            }
            if (piece.order() <= MAX_FIRST_ORDER && !search.over()) {
                CorneilGraham.walk(piece, clique, search, new FirstWalk(needless));
            }
            if (!counted && clique.length == 2 && graph.order() <= Lineup.MAX_MATRIX_ORDER && !search.over()) {
                countColorSets();
            }
            if (!search.over() && !needless.getAsBoolean()) {
                forSurvivors.solve(piece, clique, search, needless);
            }
        }

        /** The reductions tear the bicliques that this counts, so it takes the graph as it came. */
        private void countColorSets() {
            counted = true;
            Allowance memory = new Allowance(whole.budget());
            try {
                new ColorSets(graph).run(new Turn(Tuning.COLOR_SETS, whole::over), memory, whole.bounds());
            } finally {
                memory.release();
            }
        }
    }
}
