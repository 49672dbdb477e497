package dev.chi.internal.small;

import dev.chi.internal.search.Counters;
import org.jspecify.annotations.Nullable;

/** The bounds that a method found for the graph that it solved last, and its evidence. */
public interface FrameAnswer {
    int lower();

    int upper();

    long nodes();

    int maxDepth();

    /** The most 32-bit words that the search of a graph of this order held, by the thesis's formula. */
    default long storageWords(int order) {
        return Counters.frameStorage(maxDepth(), order);
    }

    String lowerBy();

    String upperBy();

    /** Colors from 1 to {@link #upper()}, numbered by first appearance, if the solver was made to keep them. */
    int[] coloring();

    /** The clique, if it is the proof of the lower bound. */
    int @Nullable [] clique();
}
