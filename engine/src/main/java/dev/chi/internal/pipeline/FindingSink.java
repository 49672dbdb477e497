package dev.chi.internal.pipeline;

import dev.chi.batch.SpoolingSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A {@link Sink} that is given the findings themselves. */
public interface FindingSink<P> {
    P newPart();

    void add(P part, Finding finding);

    void write(P part) throws IOException;

    void flush() throws IOException;

    /** What can measure and pack the parts, if anything can. */
    default @Nullable SpoolingSink<P> spooling() {
        return null;
    }
}
