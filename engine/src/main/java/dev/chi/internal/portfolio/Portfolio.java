package dev.chi.internal.portfolio;

import dev.chi.graph.Graph;
import dev.chi.internal.mycielski.OddCycle;
import dev.chi.internal.reduce.Reducer;
import dev.chi.internal.sat.ExternalSolver;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SolveContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The engine for hard graphs: a {@link Reducer} that starts a {@link Race} of methods on each piece. */
public final class Portfolio implements ColoringEngine, Reducer.PieceSolver {
    private final @Nullable Path satSolver;
    private final Predicate<String> takesPart;
    private @Nullable ExternalSolver external;

    /** With {@code satSolver} as the SAT program, or the embedded library if that is null. */
    public Portfolio(@Nullable Path satSolver) {
        this(satSolver, name -> true);
    }

    /** With only the methods whose names pass, for measuring what each contributes. */
    public Portfolio(@Nullable Path satSolver, Predicate<String> takesPart) {
        this.satSolver = satSolver;
        this.takesPart = takesPart;
    }

    @Override
    public void solve(Graph graph, SolveContext search) {
        new Reducer(this).solve(graph, search);
    }

    @Override
    public void solve(Graph graph, int[] clique, SolveContext search, BooleanSupplier stop) {
        if (search.bounds().lower() < 3 && OddCycle.exists(graph)) {
            search.bounds().raise(LowerBound.of(3, "odd-cycle"));
        }
        // A race without the matrix lacks the best methods, so it starts over when there is room for one.
        boolean again = true;
        while (again && !search.over() && !stop.getAsBoolean()) {
            try (Arena arena = new Arena(graph, clique, search)) {
                List<Lineup.Method> methods = Lineup.of(arena, external());
                methods.removeIf(method -> !takesPart.test(method.name()));
                new Race(arena, methods, () -> stop.getAsBoolean() || arena.matrixNowFits()).run();
                again = arena.matrixNowFits();
            }
        }
    }

    /** Made on first use, so that easy graphs load none of it. */
    private synchronized @Nullable ExternalSolver external() {
        if (external == null && satSolver != null) {
            external = new ExternalSolver(satSolver);
        }
        return external;
    }
}
