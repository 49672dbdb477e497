package dev.chi.cli.stress;

import dev.chi.graph.Graph;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.function.BooleanSupplier;

/** Refutes one number of colors after another, so that the reducer sees every lower bound and may start over at each. */
final class Ladder implements Reducer.PieceSolver {
    @Override
    public void solve(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
        SharedBounds bounds = search.bounds();
        while (!search.over() && !stop.getAsBoolean()) {
            int colors = bounds.lower();
            SharedBounds asked =
                    bounds.ofPart(piece.order(), Question.between(colors + 1, Integer.MAX_VALUE), () -> {});
            asked.raise(LowerBound.of(colors, WatchedSolve.FLOOR));
            BareEngine.CORNEIL_GRAHAM.solve(piece, search.on(asked));
            if (asked.lower() > colors) {
                bounds.raise(asked.lowerBound());
            } else if (asked.upper() <= colors) {
                bounds.offer(asked.coloring());
            } else {
                return;
            }
        }
    }
}
