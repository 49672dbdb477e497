package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;
import org.jspecify.annotations.Nullable;

/** The input of a run, for one thread. */
public interface Feed extends AutoCloseable {
    /** The next block, or null at the end. */
    @Nullable
    Block next();

    @Override
    default void close() {}
}
