package dev.chi.internal.search;

import dev.chi.graph.Graph;
import java.util.function.BooleanSupplier;

/** Whoever has a graph solved as one of many, and so decides its threads, its limits and the bounds that it starts from. */
public interface Supervisor {
    Workers workers();

    /** What is left of the graph's time and memory. It also ends when {@code aborted} holds. */
    Budget budget(BooleanSupplier aborted);

    /** Sees the bounds of a search before it begins. It may tighten them with what it knows, and read them at any time. */
    void watch(Graph graph, SharedBounds bounds);
}
