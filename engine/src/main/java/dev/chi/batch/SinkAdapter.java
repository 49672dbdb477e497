package dev.chi.batch;

import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Outlet;
import dev.chi.internal.pipeline.Packer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes the pipeline's findings to a user's sink. */
record SinkAdapter<P>(Sink<P> sink) implements Outlet<Finding, P> {
    @Override
    public P newPart() {
        return sink.newPart();
    }

    @Override
    public void add(P part, Finding finding) {
        if (!finding.excluded()) {
            sink.add(part, new Outcome(finding));
        }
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
    public @Nullable Packer<P> packer() {
        return sink instanceof SpoolingSink<P> spooling ? new Packing<>(spooling) : null;
    }

    private record Packing<P>(SpoolingSink<P> sink) implements Packer<P> {
        @Override
        public long size(P part) {
            return sink.size(part);
        }

        @Override
        public byte[] pack(P part) {
            return sink.pack(part);
        }

        @Override
        public P unpack(byte[] bytes) {
            return sink.unpack(bytes);
        }
    }
}
