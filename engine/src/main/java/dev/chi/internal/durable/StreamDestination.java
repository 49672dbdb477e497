package dev.chi.internal.durable;

import dev.chi.internal.durable.NamedOutput;
import dev.chi.cli.console.Streams;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Standard output, a device or a pipe. */
public final class StreamDestination implements Destination {
    private final OutputStream out;
    private final boolean owned;

    public StreamDestination(OutputStream out, boolean owned) {
        this.out = out;
        this.owned = owned;
    }

    public static StreamDestination device(Path path) throws IOException {
        var out = new NamedOutput(Files.newOutputStream(path, StandardOpenOption.APPEND), path.toString(), path);
        return new StreamDestination(new BufferedOutputStream(out, Streams.BUFFER_BYTES), true);
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        out.write(bytes, 0, length);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            out.close();
        }
    }
}
