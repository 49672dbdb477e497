package dev.chi.internal.pipeline;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Receives a run's replies in two stages: workers gather consecutive ones into parts in parallel, and the thread of the run
 * writes the parts in input order. One thread at a time has a part.
 */
public interface Outlet<R, P> {
    P newPart();

    /** The reply may be reused afterwards. */
    void add(P part, R reply);

    /** Called by the worker that has added the last reply. */
    default void finish(P part) {}

    void write(P part) throws IOException;

    /** Called whenever no part is ready, and about ten times a second in any case. */
    default void flush() throws IOException {}

    /** With one, output can wait on disk, so that other graphs pass a hard one and a generator works ahead. */
    default @Nullable Packer<P> packer() {
        return null;
    }
}
