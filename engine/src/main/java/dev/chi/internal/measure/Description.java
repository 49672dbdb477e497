package dev.chi.internal.measure;

import org.jspecify.annotations.Nullable;

/** A measure whose value is text. It cannot stand in a condition. */
public abstract non-sealed class Description extends Measure {
    Description(String key) {
        super(key);
    }

    /** Null if the graph is too large for a frame. */
    public abstract @Nullable String of(Frame frame);

    /** Null if a limit is reached. */
    public abstract @Nullable String of(Subject subject);
}
