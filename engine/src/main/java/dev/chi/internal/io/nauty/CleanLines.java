package dev.chi.internal.io.nauty;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole lines that need no tidying, and so can be checked and counted without knowing what comes before them. */
public final class CleanLines {
    final byte[] bytes;
    final int length;
    final int count;

    private CleanLines(byte[] bytes, int length, int count) {
        this.bytes = bytes;
        this.length = length;
        this.count = count;
    }

    /**
     * Takes over {@code bytes}, which hold lines up to {@code length} and then {@link NautyBlock#SLACK}.
     *
     * @return null unless each line is a record as nauty writes it, on Unix or on Windows
     */
    public static @Nullable CleanLines of(byte[] bytes, int length, CleanLineScanner scanner) {
        int kept = length > 1 && bytes[length - 2] == '\r' ? dropReturns(bytes, length) : length;
        int count = scanner.count(bytes, kept);
        return count <= 0 ? null : new CleanLines(bytes, kept, count);
    }

    private static int dropReturns(byte[] bytes, int length) {
        int kept = 0;
        for (int at = 0; at < length; at++) {
            bytes[kept] = bytes[at];
            kept += bytes[at] == '\r' && bytes[at + 1] == '\n' ? 0 : 1;
        }
        Arrays.fill(bytes, kept, length, (byte) 0);
        return kept;
    }
}
