package dev.chi.internal.io.bytes;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The JDK's gzip reader, without the two ways in which it ends early in silence: when the next member of a concatenated
 * file has not yet arrived on a pipe, and when that member's header is cut or damaged. That of Commons
 * Compress would hold back a pipe's records until more arrive.
 */
final class GzipStream extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Lookahead raw;
    private final AlwaysAvailable watched;
    private long countAtLastFill;

    private GzipStream(Lookahead raw, AlwaysAvailable watched) throws IOException {
        super(watched, 1 << 15);
        this.watched = watched;
        this.raw = raw;
    }

    static InputStream open(Lookahead raw) throws IOException {
        try {
            return new GzipStream(raw, new AlwaysAvailable(raw));
        } catch (EOFException | ZipException e) {
            throw StreamFault.of("gzip", e);
        }
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        countAtLastFill = raw.count();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int read;
        try {
            read = super.read(into, offset, length);
        } catch (EOFException | ZipException e) {
            throw StreamFault.of("gzip", e);
        }
        if (read < 0 && watched.hasDataAfter(countAtLastFill - inf.getRemaining() + TRAILER_BYTES)) {
            throw new StreamFault("the gzip data is followed by a truncated or damaged part");
        }
        return read;
    }

    /** The inherited answer, 1 until the end, would make a reader wait on a slow pipe. */
    @Override
    public int available() throws IOException {
        return raw.available();
    }

    private static final class AlwaysAvailable extends FilterInputStream {
        private final Lookahead raw;

        /** The offset after the last byte that is not zero. */
        private long endOfData;

        AlwaysAvailable(Lookahead raw) {
            super(raw);
            this.raw = raw;
        }

        /** Tapes and some copying programs pad a file with zeros, which gzip itself passes over. */
        boolean hasDataAfter(long offset) throws IOException {
            byte[] rest = new byte[1 << 12];
            int read = 0;
            while (endOfData <= offset && read >= 0) {
                read = read(rest, 0, rest.length);
            }
            return endOfData > offset;
        }

        @Override
        public int read() throws IOException {
            int b = raw.read();
            endOfData = b > 0 ? raw.count() : endOfData;
            return b;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = raw.read(into, offset, length);
            int data = read;
            while (data > 0 && into[offset + data - 1] == 0) {
                data--;
            }
            endOfData = data > 0 ? raw.count() - (read - data) : endOfData;
            return read;
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
