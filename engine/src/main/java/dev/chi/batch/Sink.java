package dev.chi.batch;

import java.io.IOException;

/**
 * Receives a batch's outcomes in two stages: workers gather consecutive outcomes into parts in parallel, and the thread
 * that runs the batch writes the parts in input order. One thread at a time has a part.
 *
 * @param <P> a part of the output
 */
public interface Sink<P> {
    /** An empty part. Called by workers at the same time. */
    P newPart();

    /** Adds to a part. Called by workers at the same time. Keep only a {@link Outcome#copy} of the outcome. */
    void add(P part, Outcome outcome);

    /** Takes the next part. */
    void write(P part) throws IOException;

    /** Called by the writing thread whenever no part is ready, and about ten times a second in any case. */
    default void flush() throws IOException {}
}
