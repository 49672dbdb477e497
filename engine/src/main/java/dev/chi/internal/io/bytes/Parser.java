package dev.chi.internal.io.bytes;

import org.jspecify.annotations.Nullable;

/** Reads the records of one format from a {@link LineInput}. */
public interface Parser {
    /**
     * The next records, or null at the end of the source.
     *
     * @throws BadInput for a record that cannot be read
     */
    @Nullable
    Block nextBlock();

    /** Moves past the rest of the record that {@link #nextBlock} rejected. False if no later record can be found. */
    default boolean recover() {
        return false;
    }
}
