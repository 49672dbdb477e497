package dev.chi.internal.durable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A stream whose failures say what was being written. */
public final class NamedOutput extends OutputStream {
    private final OutputStream out;
    private final String name;
    private final Path path;

    public NamedOutput(OutputStream out, String name, Path path) {
        this.out = out;
        this.name = name;
        this.path = path;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw new WriteFailure(name, path, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } catch (IOException e) {
            throw new WriteFailure(name, path, e);
        }
    }
}
