package dev.chi.batch;

import org.jspecify.annotations.Nullable;

/** The input of a run, for one thread. */
interface Feed extends AutoCloseable {
    /** The next parcel, or null at the end. */
    @Nullable
    Parcel next();

    @Override
    default void close() {}
}
