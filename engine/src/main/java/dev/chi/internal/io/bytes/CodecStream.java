package dev.chi.internal.io.bytes;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** A library's bzip2, xz or zstd reader, made to hand over what it decoded before a fault and to name that fault. */
final class CodecStream extends BulkStream {
    /** Twice what {@code xz -9} needs, and the same as zstd's own bound. */
    private static final int XZ_MEMORY_KIB = 130 << 10;

    private final String codec;
    private final InputStream in;
    /** A library drops the output of the call that meets a fault, so each call asks for no more than this. */
    private final int step;

    private @Nullable IOException fault;

    private CodecStream(String codec, InputStream in, int step) {
        this.codec = codec;
        this.in = in;
        this.step = step;
    }

    static InputStream bzip2(InputStream raw) throws IOException {
        try {
            return new CodecStream("bzip2", new KeepsOutput(new BZip2CompressorInputStream(raw, true)), 1 << 13);
        } catch (IOException | RuntimeException e) {
            throw explain("bzip2", e);
        }
    }

    static InputStream xz(InputStream raw) throws IOException {
        try {
            return new CodecStream("xz", new XZInputStream(raw, XZ_MEMORY_KIB), 256);
        } catch (IOException e) {
            throw explain("xz", e);
        }
    }

    static InputStream zstd(InputStream raw) throws IOException {
        try {
            return new CodecStream("zstd", new ZstdInputStreamNoFinalizer(new LastByteApart(raw)), 1 << 12);
        } catch (LinkageError e) {
            throw new IOException("the zstd library does not load on this machine; pipe the file through zstd -dc", e);
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int total = 0;
        try {
            while (fault == null && total < length) {
                int wanted = Math.min(step, length - total);
                int read = in.read(into, offset + total, wanted);
                if (read < 0) {
                    return total == 0 ? -1 : total;
                }
                total += read;
                if (read > 0 && read < wanted) {
                    break;
                }
            }
        } catch (IOException | RuntimeException e) {
            fault = explain(codec, e);
        }
        if (total == 0 && fault != null) {
            throw fault;
        }
        return total;
    }

    private static IOException explain(String codec, Exception e) {
        String message = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
        if (e instanceof EOFException || message.contains("truncated") || message.contains("unexpected end")) {
            return Decompression.cutOff(codec);
        }
        if (e instanceof MemoryLimitException || message.contains("too much memory")) {
            return new IOException(
                    "the " + codec + " window is over the limit of 128 MiB; decompress the file into a pipe", e);
        }
        return Decompression.damaged(codec, e);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /**
     * Hands over what the bzip2 library had written when it met a fault, which shows against a filler that text does not
     * have. The fault is thrown by the next read.
     */
    private static final class KeepsOutput extends FilterInputStream {
        private static final byte FILLER = (byte) 0xFF;

        private @Nullable IOException fault;

        KeepsOutput(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (fault != null) {
                throw fault;
            }
            Arrays.fill(into, offset, offset + length, FILLER);
            try {
                return in.read(into, offset, length);
            } catch (IOException e) {
                fault = e;
                int written = length;
                while (written > 0 && into[offset + written - 1] == FILLER) {
                    written--;
                }
                return written;
            }
        }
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
    }
}
