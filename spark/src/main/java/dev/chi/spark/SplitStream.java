package dev.chi.spark;

import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a {@link Split}, which is open only from the first read to the last. So a failure to open it is a failed read too.
 * It remembers one, and any thread may close it.
 */
final class SplitStream extends BulkStream {
    private final Split split;
    private final Configuration hadoop;
    private @Nullable InputStream bytes;
    private volatile @Nullable IOException failure;

    SplitStream(Split split, Configuration hadoop) {
        this.split = split;
        this.hadoop = hadoop;
    }

    Source asSource() {
        return Source.of(split.source(), this);
    }

    private synchronized InputStream opened() throws IOException {
        if (bytes == null) {
            bytes = split.open(hadoop);
        }
        return bytes;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            int count = opened().read(into, offset, length);
            if (count < 0) {
                close();
            }
            return count;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public synchronized int available() throws IOException {
        return bytes == null ? 0 : bytes.available();
    }

    /** The engine makes an error record of a failed read. Here it must fail the task, so that Spark tries again. */
    void throwIfFailed() {
        IOException cause = failure;
        if (cause != null) {
            throw new UncheckedIOException(split.source() + ": " + cause.getMessage(), cause);
        }
    }

    @Override
    public synchronized void close() {
        // Only a read can tell whether graphs are missing, so a failure to close is ignored.
        IOUtils.closeStream(bytes);
        bytes = InputStream.nullInputStream();
    }
}
