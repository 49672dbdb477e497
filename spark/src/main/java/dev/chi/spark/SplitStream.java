package dev.chi.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The bytes of a {@link Split}. It remembers a failed read, and any thread may close it. */
abstract class SplitStream extends InputStream {
    private final String source;
    private volatile @Nullable IOException failure;

    SplitStream(String source) {
        this.source = source;
    }

    abstract int fetch(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        try {
            return fetch(into, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** The engine makes an error record of a failed read. Here it must fail the task, so that Spark tries again. */
    final void throwIfFailed() {
        IOException cause = failure;
        if (cause != null) {
            throw new UncheckedIOException(source + ": " + cause.getMessage(), cause);
        }
    }

    @Override
    public abstract void close();
}
