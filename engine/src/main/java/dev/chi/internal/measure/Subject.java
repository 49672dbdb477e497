package dev.chi.internal.measure;

import dev.chi.ChiRange;
import dev.chi.Result;
import dev.chi.graph.Graph;
import dev.chi.internal.condition.Range;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Halt;
import dev.chi.internal.search.Pace;
import dev.chi.internal.search.Question;
import dev.chi.internal.transform.Transform;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The {@link Graph} that is being measured, and what its measures share. One thread at a time has it. */
public final class Subject {
    private static final long HURRIED_NANOS = 1_000_000_000;

    final Graph graph;
    final Means means;
    private final @Nullable Transform transform;
    private @Nullable Graph colored;
    private @Nullable Result result;
    private boolean hurried;

    /** What is known of the input's clique number, which is also a lower bound on its colors. */
    int clique;

    public Subject(Graph graph, @Nullable Transform transform, Means means) {
        this.graph = graph;
        this.transform = transform;
        this.means = means;
    }

    /** The graph to color, which is the derived one if there is a transform. */
    public Graph colored() {
        if (colored == null) {
            colored = transform == null ? graph : transform.apply(graph);
        }
        return colored;
    }

    /** The last solve, if there was one and it is about the input. */
    @Nullable
    Result resultForInput() {
        return transform == null ? result : null;
    }

    /** The solver need not prove a lower bound that a known clique gives. */
    Result color(Question question) {
        if (result == null || !question.settledBy(result.lower(), result.upper())) {
            int min = question.min() <= leastColors() ? 0 : question.min();
            result = means.colorVertices(colored(), question.exact() ? null : new ChiRange(min, question.max()));
        }
        return result;
    }

    int leastColors() {
        return transform == null ? clique : 0;
    }

    /** While hurried, a {@link #search} leaves most of the time to the keys after it. */
    public void hurry(boolean on) {
        hurried = on;
    }

    /** Runs a search that reserves its memory from the budget, and stops when that is spent. */
    <T> T search(Function<Budget, T> work) {
        return means.within(budget -> {
            long deadline = System.nanoTime() + Math.min(HURRIED_NANOS, budget.remainingNanos() / 4);
            return work.apply(hurried ? budget.part(() -> System.nanoTime() - deadline > 0) : budget);
        });
    }

    /** Runs a count that takes no memory to speak of, and whose pace halts it when the time is up. */
    Range count(ToLongFunction<Pace> work) {
        return means.within(budget -> {
            try {
                return Range.of(work.applyAsLong(new Pace(budget::spent)));
            } catch (Halt halt) {
                return Range.ANY;
            }
        });
    }
}
