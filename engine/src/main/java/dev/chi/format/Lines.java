package dev.chi.format;

import dev.chi.graph.Graph;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Undecoded graph6 and sparse6 records, so that any thread can decode them.
 *
 * <p>Each record stands alone and ends in one line feed. There are no blank lines, headers, carriage returns or
 * incremental records. A record may still be malformed.
 *
 * <p>Not API: it is public only for {@code dev.chi.batch}, and may change.
 */
public final class Lines implements Block {
    /** Spare bytes after {@link #length()}, so that a decoder may read whole words. */
    public static final int SLACK = 16;

    private final byte[] bytes;
    private final int length;
    private final int count;
    private final long firstLine;
    private final int @Nullable [] lineOffsets;
    private final ReadOptions options;
    private final Warnings warnings;

    /** Record i is on line {@code firstLine + lineOffsets[i]}, or on {@code firstLine + i} without offsets. */
    Lines(
            byte[] bytes,
            int length,
            int count,
            long firstLine,
            int @Nullable [] lineOffsets,
            ReadOptions options,
            Warnings warnings) {
        this.bytes = bytes;
        this.length = length;
        this.count = count;
        this.firstLine = firstLine;
        this.lineOffsets = lineOffsets;
        this.options = options;
        this.warnings = warnings;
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

    /**
     * Decodes the block's record number {@code record}, from 0, which starts at offset {@code from} and has its line
     * feed at offset {@code to}.
     */
    public Entry decode(String sourceName, int record, int from, int to) {
        long line = line(record);
        try {
            Graph graph = decodeGraph(bytes, from, to, options.limits(), warnings, line);
            String text = options.keepText() ? new String(bytes, from, to + 1 - from, StandardCharsets.US_ASCII) : null;
            return new Entry.Parsed(line, graph, null, text);
        } catch (BadInput e) {
            return e.toEntry(sourceName, line);
        } catch (OutOfMemoryError e) {
            return BadInput.outOfMemory().toEntry(sourceName, line);
        }
    }

    static Graph decodeGraph(byte[] bytes, int from, int to, Limits limits, Warnings warnings, long line) {
        return bytes[from] == ':'
                ? Sparse6.decode(bytes, from, to, limits, warnings, line)
                : Graph6.decode(bytes, from, to, limits);
    }

    /** The offset of the line feed of the record that starts at {@code from}. */
    int endOfRecord(int from) {
        int to = from;
        while (bytes[to] != '\n') {
            to++;
        }
        return to;
    }
}
