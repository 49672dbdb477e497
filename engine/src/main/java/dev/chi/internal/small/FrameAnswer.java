package dev.chi.internal.small;

import org.jspecify.annotations.Nullable;

/** The bounds that a method found for the graph that it solved last, and its evidence. */
public interface FrameAnswer {
    int lower();

    int upper();

    long nodes();

    int maxDepth();

    String lowerBy();

    String upperBy();

    /** Colors from 1 to {@link #upper()}, numbered by first appearance, if the solver was made to keep them. */
    int[] coloring();

    /** The clique, if it is the proof of the lower bound. */
    int @Nullable [] clique();
}
