package dev.chi.internal.io.bytes;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Recognises compressed input by its first bytes. A codec's classes are loaded only when its format turns up. */
public final class Decompression {
    private Decompression() {}

    /** The decompressed bytes, or {@code raw} itself if it is not compressed. */
    public static InputStream open(Lookahead raw) throws IOException {
        if (raw.startsWith(0x1F, 0x8B)) {
            return GzipStream.open(raw);
        }
        if (raw.startsWith('B', 'Z', 'h') && raw.peek(3) >= '1' && raw.peek(3) <= '9') {
            return CodecStream.bzip2(new BufferedInputStream(raw));
        }
        if (raw.startsWith(0xFD, '7', 'z', 'X', 'Z', 0)) {
            return CodecStream.xz(new BufferedInputStream(raw));
        }
        if (raw.startsWith(0x28, 0xB5, 0x2F, 0xFD) || startsWithSkippableFrame(raw)) {
            return CodecStream.zstd(raw);
        }
        return raw;
    }

    /** Parallel zstd opens its output with such a frame. */
    private static boolean startsWithSkippableFrame(Lookahead raw) throws IOException {
        return raw.peek(0) >> 4 == 5 && raw.peek(1) == 0x2A && raw.peek(2) == 0x4D && raw.peek(3) == 0x18;
    }

    static IOException cutOff(String codec) {
        return new IOException("the " + codec + " data is truncated: the file was cut off here");
    }

    static IOException damaged(String codec, Exception cause) {
        return new IOException(
                "the " + codec + " data is damaged (" + cause.getMessage() + "); distrust the records before this one",
                cause);
    }
}
