package dev.chi.internal.io.bytes;

import dev.chi.format.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one source as UTF-8 in ranges of a reused buffer, with its name, options and warnings. One thread uses it.
 *
 * <p>A fault in the stream is thrown only when every whole line before it has been read, and the unfinished line is
 * never handed out: a cut-off record could pass for a smaller graph.
 */
public final class LineInput {
    public static final int CHUNK = 1 << 16;

    public final String name;
    public final ReadOptions options;
    public final Limits limits;
    public final Warnings warnings;
    public final CodePage codePage;

    /** Unread input is {@code bytes[position, limit)}. */
    public byte[] bytes;

    public int position;
    public int limit;

    /** The current line is {@code bytes[start, end)}, until the next is read. */
    public int start;

    public int end;

    /** The number of the current line, from 1. */
    public long line;

    private final InputStream in;
    private final @Nullable LongSupplier compressed;

    /** The unread input before this offset is known to be UTF-8. */
    private int checked;

    private boolean ended;
    private boolean sawLineFeed;
    private @Nullable String fault;
    private long recordBytes;
    private long compressedBeforeRecord;
    private @Nullable StringBuilder text;
    private int textBeforeLine;

    /** {@code compressed} counts the bytes read under the decompressor, if there is one. */
    public LineInput(
            String name, InputStream in, @Nullable LongSupplier compressed, ReadOptions options, Limits limits) {
        this(
                name,
                in,
                compressed,
                options,
                limits,
                new Warnings(name, options.warnings()),
                new CodePage(),
                new byte[CHUNK]);
    }

    private LineInput(
            String name,
            InputStream in,
            @Nullable LongSupplier compressed,
            ReadOptions options,
            Limits limits,
            Warnings warnings,
            CodePage codePage,
            byte[] bytes) {
        this.name = name;
        this.in = in;
        this.compressed = compressed;
        this.options = options;
        this.limits = limits;
        this.warnings = warnings;
        this.codePage = codePage;
        this.bytes = bytes;
    }

    /** A silent reader of other bytes, whose lines are numbered as if they came next here. */
    public LineInput replay(byte[] content) {
        LineInput copy = new LineInput(
                name,
                InputStream.nullInputStream(),
                null,
                options,
                limits,
                new Warnings(name, null),
                codePage,
                content);
        copy.limit = content.length;
        copy.ended = true;
        copy.sawLineFeed = sawLineFeed;
        copy.line = line;
        return copy;
    }

    /** A silent source without lines, on which cells that have been read are tried under other options. */
    public LineInput trial(ReadOptions others, Limits lower) {
        return new LineInput(
                name,
                InputStream.nullInputStream(),
                null,
                others.withNotes(note -> {}),
                lower,
                new Warnings(name, null),
                codePage,
                new byte[0]);
    }

    /** Reads once, moving the unread input to the front of the buffer. False at the end of the source. */
    public boolean fill() {
        boolean more = tryFill();
        if (!more && fault != null) {
            throw BadInput.fatal(line + 1, fault);
        }
        return more;
    }

    /** Like {@link #fill}, but a fault is kept until the input before it has been read. */
    public boolean tryFill() {
        if (ended || !makeRoom()) {
            return false;
        }
        try {
            int read = in.read(bytes, limit, Math.min(CHUNK, bytes.length - limit));
            if (read < 0) {
                ended = true;
                return false;
            }
            for (int at = limit; !sawLineFeed && at < limit + read; at++) {
                sawLineFeed = bytes[at] == '\n';
            }
            limit += read;
            recordBytes += read;
        } catch (IOException e) {
            return stop(e.getMessage() == null ? "cannot be read" : e.getMessage());
        }
        // The unfinished line has a limit of its own.
        if (compressed != null
                && recordBytes - (limit - position) > limits.freeExpansion() + 2L * CHUNK
                && recordBytes > Limits.EXPANSION * (compressed.getAsLong() - compressedBeforeRecord)) {
            stop("one record decompresses past the limit of " + Limits.size(limits.freeExpansion()) + " and "
                    + Limits.EXPANSION + " times its compressed size; if that is intended, decompress the file first");
        }
        return true;
    }

    private boolean makeRoom() {
        if (position > 0) {
            System.arraycopy(bytes, position, bytes, 0, limit - position);
            limit -= position;
            checked = 0;
            position = 0;
        }
        if (limit == bytes.length) {
            if (limit > limits.lineBytes()) {
                return stop("the line is longer than the limit of " + limits.lineSize() + "; reading stops here");
            }
            bytes = Arrays.copyOf(bytes, 2 * limit < limits.lineBytes() ? 2 * limit : limits.lineBytes() + 2);
        }
        return true;
    }

    private boolean stop(String cause) {
        fault = cause;
        ended = true;
        return false;
    }

    /** Whether more input can be read without waiting. */
    public boolean isReady() {
        try {
            return !ended && in.available() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether the buffer holds all that is left of an undamaged source. */
    public boolean isComplete() {
        return ended && fault == null;
    }

    /** Moves to the next line. False at the end of the source. */
    public boolean nextLine() {
        int at = position;
        while (true) {
            byte[] buffer = bytes;
            int stop = limit;
            while (at < stop && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            int after = at;
            while (after < stop && buffer[after] == '\r') {
                after++;
            }
            if (after < stop && buffer[after] == '\n') {
                return take(at, after + 1);
            }
            if (after < stop || after - at > 2) {
                if (after - at > 2 || !isStrayReturn(buffer[after])) {
                    return take(at, at + 1);
                }
                at = after;
                continue;
            }
            int scanned = at - position;
            boolean more = at < stop ? tryFill() : fill();
            at = position + scanned;
            if (!more) {
                return position < limit && take(at, limit);
            }
        }
    }

    /** Cutting and pasting the columns of a Windows file leaves carriage returns before the separators. */
    private boolean isStrayReturn(byte next) {
        return sawLineFeed && (next == ' ' || next == '\t' || next == ',' || next == ';');
    }

    /** Replaces the whole lines that are at hand by their UTF-8. */
    private void recode(int lineEnd) {
        int stop = limit;
        while (stop > lineEnd && bytes[stop - 1] != '\n' && bytes[stop - 1] != '\r') {
            stop--;
        }
        byte[] lines = codePage.toUtf8(bytes, position, stop, warnings, line + 1);
        byte[] recoded = Arrays.copyOf(lines, Math.max(bytes.length, lines.length + limit - stop));
        System.arraycopy(bytes, stop, recoded, lines.length, limit - stop);
        bytes = recoded;
        limit = lines.length + limit - stop;
        position = 0;
        checked = lines.length;
    }

    private boolean take(int lineEnd, int next) {
        if (checked < lineEnd && (checked = Text.endOfUtf8(bytes, position, limit)) < lineEnd) {
            recode(lineEnd);
            return nextLine();
        }
        start = position;
        end = lineEnd;
        position = next;
        line++;
        // Joined files have byte-order marks inside, and DOS ends a file with Ctrl-Z.
        if (end - start >= 3 && bytes[start] == (byte) 0xEF && Text.startsWith(bytes, start, end, Text.BOM)) {
            start += 3;
        }
        if (end > start && bytes[end - 1] == 0x1A) {
            end--;
        }
        if (text != null) {
            textBeforeLine = text.length();
            text.append(Text.decode(bytes, start, end)).append('\n');
        }
        return true;
    }

    /** Makes the line just read the next one again. */
    public void unread() {
        position = start;
        line--;
        if (text != null) {
            text.setLength(textBeforeLine);
        }
    }

    /** Restarts the count that {@link Limits#EXPANSION} bounds. */
    public void markProgress() {
        recordBytes = 0;
        compressedBeforeRecord = compressed == null ? 0 : compressed.getAsLong();
    }

    /** Starts a record of several lines, whose text is kept if the options ask for that. */
    public void startRecord() {
        markProgress();
        text = options.keepText() ? new StringBuilder() : null;
    }

    /** The lines read since {@link #startRecord}, if they were kept. */
    @Nullable
    public String recordText() {
        return text == null ? null : text.toString();
    }

    /** Refuses a record with fewer items than its header declares, unless that is accepted, and warns otherwise. */
    public void reportCount(long headerLine, String declaration, long declared, long listed) {
        String counts = declaration + ", but " + listed + " follow";
        if (declared > listed && !options.acceptTruncated()) {
            throw new BadInput(headerLine, "truncated: " + counts + "; --accept-truncated reads it as it is");
        }
        warnings.warn(Warnings.Kind.EDGE_COUNT, headerLine, counts);
    }

    /** The current line, shortened and quoted for a message. */
    public String quoteLine() {
        return BadInput.quote(
                Text.decode(bytes, start, Math.min(end, start + 200)).strip());
    }
}
