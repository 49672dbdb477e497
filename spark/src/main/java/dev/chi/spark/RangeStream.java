package dev.chi.spark;

import java.io.EOFException;
import java.io.IOException;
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
final class RangeStream extends SplitStream {
    private static final int SCAN_BYTES = 8192;

    private final FileRange split;
    private final Configuration hadoop;
    private @Nullable FSDataInputStream file;
    private long remaining;
    private boolean closed;

    RangeStream(FileRange split, Configuration hadoop) {
        super(split.source());
        this.split = split;
        this.hadoop = hadoop;
    }

    @Override
    synchronized int fetch(byte[] into, int offset, int length) throws IOException {
        if (closed) {
            return -1;
        }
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
