package dev.chi.internal.pipeline;

import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.SharedBounds;
import org.jspecify.annotations.Nullable;

/** The best that is known of a chromatic number, from which a later solve can start. */
public record Bounds(LowerBound lower, Coloring coloring) {
    /** A proof belongs to the solve that found it. */
    static Bounds of(SharedBounds bounds) {
        return new Bounds(bounds.lowerBound().withoutProof(), bounds.coloring());
    }

    /** What may yet be closed. It only ever shrinks. */
    public int gap() {
        return coloring.count() - lower.value();
    }

    static String describe(String source, long index, @Nullable Bounds bounds) {
        return source + " #" + index
                + (bounds == null ? "" : " at " + bounds.lower.value() + ".." + bounds.coloring.count());
    }
}
