package dev.chi.spark;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;

/**
 * The lines of a byte range of a file, as the engine can read them without the rest of it.
 *
 * <p>A cut is a line feed that is followed by the first character of graph6 or plain sparse6. The stream runs from the
 * range's first cut to the first cut after the range, both included, so each line is in exactly one stream. An
 * incremental sparse6 record starts with ';' and therefore stays with the graph that it changes.
 *
 * @param uri the file's qualified Hadoop path
 * @param length the size of the whole file when it was listed
 */
record FileRange(String source, String uri, long start, long end, long length) implements Split {
    private static final int SCAN_BYTES = 8192;

    @Override
    public InputStream open(Configuration hadoop) throws IOException {
        Path path = new Path(URI.create(uri));
        FSDataInputStream in = path.getFileSystem(hadoop).open(path);
        try {
            long from = start == 0 ? 0 : firstCut(in, start, end);
            long to = from < end ? Math.min(length, firstCut(in, end, length) + 1) : from;
            in.seek(from < end ? from : 0);
            return new Exactly(in, to - from);
        } catch (IOException e) {
            IOUtils.closeStream(in);
            throw e;
        }
    }

    /** The offset of the first cut from {@code from} and before {@code to}, or else {@code to}. */
    private long firstCut(FSDataInputStream in, long from, long to) throws IOException {
        long stop = Math.min(to, length - 1);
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

    /** So many bytes of a file, for a {@link SplitStream}, which reads only into arrays. */
    private static final class Exactly extends FilterInputStream {
        private long remaining;

        Exactly(InputStream file, long bytes) {
            super(file);
            remaining = bytes;
        }

        @Override
        public int read(byte[] into, int offset, int most) throws IOException {
            if (remaining == 0) {
                return -1;
            }
            int count = in.read(into, offset, (int) Math.min(most, remaining));
            if (count < 0) {
                throw new EOFException("the file has shrunk since it was listed");
            }
            remaining -= count;
            return count;
        }

        /** Asking the file system could fail outside a read. */
        @Override
        public int available() {
            return 0;
        }
    }
}
