package dev.chi.internal.pipeline;

import java.io.IOException;

/** A {@link Sink} that is given the findings themselves. */
public interface FindingSink<P> {
    P newPart();

    void add(P part, Finding finding);

    void write(P part) throws IOException;

    void flush() throws IOException;
}
