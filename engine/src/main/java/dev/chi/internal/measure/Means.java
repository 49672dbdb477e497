package dev.chi.internal.measure;

import dev.chi.ChiRange;
import dev.chi.Result;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What may be spent on one graph, with one time limit for all calls together. */
public interface Means {
    /** Without a range, the bounds must meet. It is always given the same graph, so it may start from what it found before. */
    Result colorVertices(Graph graph, @Nullable ChiRange range);

    Result colorEdges(Graph graph);

    /** Does a measure's own work. */
    <T> T within(Function<Budget, T> work);
}
