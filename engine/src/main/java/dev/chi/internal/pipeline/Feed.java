package dev.chi.internal.pipeline;

import dev.chi.internal.io.FileRanges;
import dev.chi.internal.io.bytes.Block;
import org.jspecify.annotations.Nullable;

/** One input of a run: a file, a pipe, or a part of a generator. One thread at a time uses it. */
public interface Feed {
    /** Whether a read can wait for another program, so that it needs a thread that is not a worker. */
    default boolean mayWait() {
        return false;
    }

    /** Prepares the first read, and returns roughly the memory that it may take, if that is much. */
    default long open() {
        return 0;
    }

    /** The ranges by which other threads can help, if any. */
    default @Nullable FileRanges ranges() {
        return null;
    }

    /**
     * The next block, or null at the end.
     *
     * @throws OutOfMemoryError if this is not the last try, and nothing was lost
     */
    @Nullable
    Block next(boolean lastTry);

    /** Whether the input ended early, in a way that a later run should try again. */
    default boolean failed() {
        return false;
    }

    /** Makes a read end soon, if that is possible. Any thread may call this. */
    default void abort() {}

    default void close() {}
}
