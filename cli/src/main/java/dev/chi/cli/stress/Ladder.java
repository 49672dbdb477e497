package dev.chi.cli.stress;

import dev.chi.graph.Graph;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import java.util.function.BooleanSupplier;

/** Refutes one number of colors after another, so that the reducer sees every lower bound and may start over at each. */
record Ladder(Runnable onRestart) implements Reducer.PieceSolver {
    @Override
    public void solve(Graph piece, int[] clique, SolveContext search, BooleanSupplier stop) {
        SharedBounds bounds = search.bounds();
        while (!search.over()) {
            if (stop.getAsBoolean()) {
                onRestart.run();
                return;
            }
            int colors = bounds.lower();
            SharedBounds asked = SharedBounds.asking(piece.order(), colors + 1);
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
