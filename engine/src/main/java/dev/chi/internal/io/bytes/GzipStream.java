package dev.chi.internal.io.bytes;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The JDK's gzip reader, without the two ways in which it ends early in silence: when the next member of a concatenated
 * file has not yet arrived on a pipe, and when that member's header is cut or damaged.
 */
final class GzipStream extends GZIPInputStream {
    private static final int TRAILER_BYTES = 8;

    private final Lookahead raw;
    private long countAtLastFill;

    private GzipStream(Lookahead raw) throws IOException {
        super(new AlwaysAvailable(raw), 1 << 15);
        this.raw = raw;
    }

    static InputStream open(Lookahead raw) throws IOException {
        try {
            return new GzipStream(raw);
        } catch (EOFException e) {
            throw Decompression.cutOff("gzip");
        } catch (ZipException e) {
            throw Decompression.damaged("gzip", e);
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
        } catch (EOFException e) {
            throw Decompression.cutOff("gzip");
        } catch (ZipException e) {
            throw Decompression.damaged("gzip", e);
        }
        if (read < 0 && raw.count() > countAtLastFill - inf.getRemaining() + TRAILER_BYTES) {
            throw new IOException("the gzip data is followed by a truncated or damaged part");
        }
        return read;
    }

    /** The inherited answer, 1 until the end, would make a reader wait on a slow pipe. */
    @Override
    public int available() throws IOException {
        return raw.available();
    }

    private static final class AlwaysAvailable extends FilterInputStream {
        AlwaysAvailable(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
