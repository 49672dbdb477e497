package dev.chi.spark;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one split, as the engine can read them without the rest of the file.
 *
 * <p>A cut is a line feed that is followed by the first character of graph6 or plain sparse6. The stream runs from the
 * split's first cut to the first cut after the split, both included, so each line is in exactly one stream. An
 * incremental sparse6 record starts with ';' and therefore stays with the graph that it changes.
 *
 * <p>The file is open only from the first read to the last.
 */
final class SplitStream extends InputStream {
    private static final int SCAN_BYTES = 8192;

    private final Split split;
    private final Configuration hadoop;
    private @Nullable FSDataInputStream file;
    private long remaining;
    private boolean closed;
    private volatile @Nullable IOException failure;

    SplitStream(Split split, Configuration hadoop) {
        this.split = split;
        this.hadoop = hadoop;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) throws IOException {
        if (closed) {
            return -1;
        }
        try {
            FSDataInputStream in = file == null ? open() : file;
            if (remaining == 0) {
                close();
                return -1;
            }
            int count = in.read(into, offset, (int) Math.min(length, remaining));
            if (count < 0) {
                throw new EOFException("the file has shrunk since it was listed");
            }
            remaining -= count;
            return count;
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** The engine makes an error record of a failed read. Here it must fail the task, so that Spark tries again. */
    void throwIfFailed() {
        IOException cause = failure;
        if (cause != null) {
            throw new UncheckedIOException(split.source() + ": " + cause.getMessage(), cause);
        }
    }

    private FSDataInputStream open() throws IOException {
        Path path = new Path(URI.create(split.uri()));
        FSDataInputStream in = path.getFileSystem(hadoop).open(path);
        file = in;
        long from = split.start() == 0 ? 0 : firstCut(in, split.start(), split.end());
        if (from < split.end()) {
            remaining = Math.min(split.length(), firstCut(in, split.end(), split.length()) + 1) - from;
            in.seek(from);
        }
        return in;
    }

    /** The offset of the first cut from {@code from} and before {@code to}, or else {@code to}. */
    private long firstCut(FSDataInputStream in, long from, long to) throws IOException {
        long stop = Math.min(to, split.length() - 1);
        byte[] bytes = new byte[SCAN_BYTES + 1];
        for (long at = from; at < stop; at += SCAN_BYTES) {
            int count = (int) Math.min(SCAN_BYTES, stop - at);
            in.seek(at);
            in.readFully(bytes, 0, count + 1);
            for (int i = 0; i < count; i++) {
                if (bytes[i] == '\n' && (bytes[i + 1] >= '?' || bytes[i + 1] == ':')) {
                    return at + i;
                }
            }
        }
        return to;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (file != null) {
            try {
                file.close();
            } catch (IOException ignored) {
                // Nothing is lost when a file that was only read fails to close.
            }
            file = null;
        }
    }
}
