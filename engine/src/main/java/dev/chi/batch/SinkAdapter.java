package dev.chi.batch;

import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.FindingSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes the pipeline's findings to a user's sink. */
final class SinkAdapter<P> implements FindingSink<P> {
    private final Sink<P> sink;

    SinkAdapter(Sink<P> sink) {
        this.sink = sink;
    }

    @Override
    public P newPart() {
        return sink.newPart();
    }

    @Override
    public void add(P part, Finding finding) {
        sink.add(part, finding.outcome());
    }

    @Override
    public void write(P part) throws IOException {
        sink.write(part);
    }

    @Override
    public void flush() throws IOException {
        sink.flush();
    }

    @Override
    public @Nullable SpoolingSink<P> spooling() {
        return sink instanceof SpoolingSink<P> spooling ? spooling : null;
    }
}
