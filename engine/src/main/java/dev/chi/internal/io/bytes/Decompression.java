package dev.chi.internal.io.bytes;

import java.io.IOException;
import java.io.InputStream;

/** Recognises compressed input by its first bytes, so that other input neither loads a library nor waits for one. */
public final class Decompression {
    private Decompression() {}

    /** The decompressed bytes, or {@code raw} itself if it is not compressed. */
    public static InputStream open(Lookahead raw) throws IOException {
        if (raw.startsWith(0x1F, 0x8B)) {
            return GzipStream.open(raw);
        }
        if (raw.startsWith('B', 'Z', 'h') && raw.peek(3) >= '1' && raw.peek(3) <= '9') {
            return CodecStream.open("bzip2", raw);
        }
        if (raw.startsWith(0xFD, '7', 'z', 'X', 'Z', 0)) {
            return CodecStream.open("xz", raw);
        }
        if (raw.startsWith(0x28, 0xB5, 0x2F, 0xFD) || startsWithSkippableFrame(raw)) {
            return CodecStream.open("zstd", raw);
        }
        return raw;
    }

    /** Parallel zstd opens its output with such a frame. */
    private static boolean startsWithSkippableFrame(Lookahead raw) throws IOException {
        return raw.peek(0) >> 4 == 5 && raw.peek(1) == 0x2A && raw.peek(2) == 0x4D && raw.peek(3) == 0x18;
    }
}
