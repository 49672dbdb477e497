package dev.chi.internal.io.bytes;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** bzip2, xz or zstd as Commons Compress reads it. What was decoded before a fault is handed over first. */
final class CodecStream extends BulkStream {
    /** Twice what {@code xz -9} needs, and the same as zstd's own bound. */
    private static final int MEMORY_KIB = 130 << 10;

    private final String codec;
    private final CompressorInputStream in;
    private @Nullable StreamFault fault;

    private CodecStream(String codec, CompressorInputStream in) {
        this.codec = codec;
        this.in = in;
    }

    static InputStream open(String codec, InputStream raw) throws IOException {
        InputStream stored =
                codec.equals("zstd") ? new LastByteApart(raw) : new BufferedInputStream(raw, LineInput.CHUNK);
        try {
            return new CodecStream(
                    codec, new CompressorStreamFactory(true, MEMORY_KIB).createCompressorInputStream(codec, stored));
        } catch (IOException | RuntimeException e) {
            // Only the factory's own complaint, which names a library that is missing, has no cause.
            throw e.getCause() == null && e instanceof IOException missing ? missing : StreamFault.of(codec, e);
        } catch (UnsatisfiedLinkError e) {
            throw new IOException("the zstd library does not load on this machine; pipe the file through zstd -dc", e);
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (fault != null) {
            throw fault;
        }
        long before = in.getBytesRead();
        try {
            // xz would wait for all that is asked of it, and drop it at a fault.
            return in.read(into, offset, codec.equals("xz") ? Math.min(length, Math.max(1, in.available())) : length);
        } catch (IOException | RuntimeException e) {
            fault = StreamFault.of(codec, e);
            if (in.getBytesRead() == before) {
                throw fault;
            }
            return (int) (in.getBytesRead() - before);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /**
     * Passes on the last byte of each read in a read of its own. The zstd library forgets that a frame has ended only
     * when it reads, so it would miss a cut in a frame that arrived together with the end of the one before.
     */
    private static final class LastByteApart extends PushbackInputStream {
        private boolean held;

        LastByteApart(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = super.read(into, offset, held ? 1 : length);
            held = read > 1;
            if (held) {
                unread(into[offset + --read]);
            }
            return read;
        }

        /** Makes the library hand over its output before it reads on. */
        @Override
        public int available() {
            return 0;
        }
    }
}
