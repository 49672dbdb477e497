package dev.chi.format;

import org.jspecify.annotations.Nullable;

/**
 * Undecoded graph6 and sparse6 records, so that any thread can decode them.
 *
 * <p>Each record stands alone and ends in one line feed. There are no blank lines, headers, carriage returns or
 * incremental records. A record may still be malformed.
 */
public final class Lines implements Block {
    /** Spare bytes after {@link #length()}, so that a decoder may read whole words. */
    public static final int SLACK = 16;

    private final byte[] bytes;
    private final int length;
    private final int count;
    private final long firstLine;
    private final int @Nullable [] lineOffsets;

    /** Record i is on line {@code firstLine + lineOffsets[i]}, or on {@code firstLine + i} without offsets. */
    Lines(byte[] bytes, int length, int count, long firstLine, int @Nullable [] lineOffsets) {
        this.bytes = bytes;
        this.length = length;
        this.count = count;
        this.firstLine = firstLine;
        this.lineOffsets = lineOffsets;
    }

    /** The block's own buffer, not a copy. Read only. */
    public byte[] bytes() {
        return bytes;
    }

    /** How many of the bytes are records. */
    public int length() {
        return length;
    }

    /** The number of records, at least 1. */
    public int count() {
        return count;
    }

    /** The line in the source, from 1, of the block's record number {@code record}, from 0. */
    public long line(int record) {
        return firstLine + (lineOffsets == null ? record : lineOffsets[record]);
    }
}
