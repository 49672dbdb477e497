package dev.chi.internal.io.nauty;

import dev.chi.format.Entry;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Undecoded graph6 and sparse6 records, so that any thread can decode them.
 *
 * <p>Each record stands alone and ends in one line feed. There are no blank lines, headers, carriage returns or
 * incremental records. A record may still be malformed.
 */
public final class NautyBlock extends Block {
    /** Spare bytes after {@link #length()}, so that a decoder may read whole words. */
    public static final int SLACK = 16;

    private final byte[] bytes;
    private final int length;
    private final int count;
    private final long firstLine;
    private final int @Nullable [] lineOffsets;
    private final boolean keepText;
    private final Limits limits;
    private final Warnings warnings;
    private boolean increments;

    /** Record i is on line {@code firstLine + lineOffsets[i]}, or on {@code firstLine + i} without offsets. */
    public NautyBlock(
            byte[] bytes, int length, int count, long firstLine, int @Nullable [] lineOffsets, LineInput input) {
        this.bytes = bytes;
        this.length = length;
        this.count = count;
        this.firstLine = firstLine;
        this.lineOffsets = lineOffsets;
        this.keepText = input.options.keepText();
        this.limits = input.limits;
        this.warnings = input.warnings;
    }

    /** Says, before the block is shared, that its graph6 records were increments, whose text is their graph as sparse6. */
    NautyBlock ofIncrements() {
        increments = true;
        return this;
    }

    /** The block's own buffer, not a copy. Read only. */
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public long line(int record) {
        return firstLine + (lineOffsets == null ? record : lineOffsets[record]);
    }

    @Override
    public int endOfRecord(int offset) {
        int at = offset;
        while (bytes[at] != '\n') {
            at++;
        }
        return at + 1;
    }

    @Override
    public Entry decode(int record, int from, int to) {
        long line = line(record);
        try {
            Graph graph = decodeGraph(bytes, from, to - 1, limits, warnings, line);
            String text = keepText ? new String(text(from, to), StandardCharsets.US_ASCII) : null;
            return new Entry.Parsed(line, graph, null, text);
        } catch (BadInput e) {
            return e.toEntry(source(), line);
        }
    }

    static Graph decodeGraph(byte[] bytes, int from, int to, Limits limits, Warnings warnings, long line) {
        return bytes[from] == ':'
                ? Sparse6Codec.decode(bytes, from, to, limits, warnings, line)
                : Graph6Codec.decode(bytes, from, to, limits);
    }

    @Override
    public void writeText(OutputStream out, int from, int to) throws IOException {
        if (increments) {
            out.write(text(from, to));
        } else {
            out.write(bytes, from, to - from);
        }
    }

    private byte[] text(int from, int to) {
        ByteArrayOutputStream text = new ByteArrayOutputStream(to - from);
        for (int at = from, next; at < to; at = next) {
            next = endOfRecord(at);
            if (increments && bytes[at] != ':') {
                text.writeBytes(Sparse6Codec.ofGraph6(bytes, at, next - 1));
                text.write('\n');
            } else {
                text.write(bytes, at, next - at);
            }
        }
        return text.toByteArray();
    }

    @Override
    public long digest(Checksum checksum, int from, int to) {
        if (increments) {
            byte[] text = text(from, to);
            checksum.update(text);
            return text.length;
        }
        checksum.update(bytes, from, to - from);
        return (long) to - from;
    }

    @Override
    public long footprint(int from, int to) {
        boolean sparse = bytes[from] == ':';
        long order = Math.max(1, Math.min(limits.vertices(), SixBits.order(bytes, sparse ? from + 1 : from, to - 1)));
        if (sparse) {
            return graphBytes(order, 6L * (to - from) / (65 - Long.numberOfLeadingZeros(order - 1)));
        }
        long size = 0;
        for (int at = from; at < to; at++) {
            size += Integer.bitCount((bytes[at] - SixBits.BIAS) & 63);
        }
        return graphBytes(order, size);
    }

    @Override
    public long weight(int length) {
        return length;
    }
}
