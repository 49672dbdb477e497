package dev.chi.internal.io.nauty;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts graph6, sparse6 and incremental sparse6 into {@link NautyBlock}.
 *
 * <p>A run of lines as nauty writes them is copied whole. A run with incremental records goes through {@link
 * Increments}. Any other is tidied line by line, and an incremental record there is rewritten as sparse6.
 */
public final class NautyParser implements Parser {
    private static final String[] HEADERS = {Text.BOM, ">>graph6<<", ">>sparse6<<", ">>digraph6<<"};

    private final LineInput input;
    private final CleanLineScanner scanner = new CleanLineScanner();
    /** The carriage returns just read. With a line feed after them they are one line end, and otherwise one each. */
    private int returns;
    /** How many more bytes are known to need tidying. */
    private int untidy;

    /** The block that holds the previous record, or null if there is none that an incremental record could change. */
    private byte @Nullable [] previousBlock;

    private int previousEnd;

    /** Made for the first sparse6 lines that are not clean. */
    private @Nullable Increments increments;

    public NautyParser(LineInput input) {
        this.input = input;
    }

    @Override
    public @Nullable Block nextBlock() {
        while (true) {
            int stop = endOfWholeLines();
            if (stop == input.position) {
                return null;
            }
            NautyBlock lines = untidy > 0 || input.bytes[input.position] == ';' ? null : copyIfClean(stop);
            if (lines == null) {
                lines = rewriteIncrements(stop);
            }
            if (lines == null) {
                lines = tidyOrRestore(stop);
            }
            if (lines != null) {
                input.markProgress();
                return lines;
            }
        }
    }

    @Override
    public boolean recover() {
        return true;
    }

    /** The end of the last whole line in the next 64 KiB, or of one longer line. Reads only if there is no such line. */
    private int endOfWholeLines() {
        if (untidy > 0) {
            return input.position + untidy;
        }
        int searched = 0;
        while (true) {
            byte[] bytes = input.bytes;
            int from = input.position + searched;
            int to = Math.min(input.limit, from + LineInput.CHUNK);
            for (int at = to - 1; at >= from; at--) {
                if (bytes[at] == '\n' || bytes[at] == '\r') {
                    return at + 1;
                }
            }
            searched += to - from;
            if (to == input.limit && !input.fill()) {
                return input.limit;
            }
        }
    }

    private @Nullable NautyBlock copyIfClean(int stop) {
        int length = stop - input.position;
        if (input.bytes[stop - 1] != '\n' || length > 2 * LineInput.CHUNK) {
            return null;
        }
        byte[] block = new byte[length + NautyBlock.SLACK];
        System.arraycopy(input.bytes, input.position, block, 0, length);
        CleanLines clean = CleanLines.of(block, length, scanner);
        if (clean == null) {
            return null;
        }
        NautyBlock lines = adopt(clean);
        input.position = stop;
        return lines;
    }

    /** Takes sparse6 as {@code copyg -i} writes it. Nothing changes until all memory for it has been found. */
    private @Nullable NautyBlock rewriteIncrements(int stop) {
        byte first = input.bytes[input.position];
        if (returns > 0 || (first != ';' && first != ':')) {
            return null;
        } else if (increments == null) {
            increments = new Increments();
        }
        int end = increments.rewrite(input.bytes, input.position, stop, previousBlock, previousStart());
        if (end == input.position) {
            return null;
        }
        byte[] block = increments.lines();
        NautyBlock lines = new NautyBlock(block, increments.length(), increments.count(), input.line + 1, null, input);
        input.line += increments.count();
        input.position = end;
        untidy = stop - end;
        previousBlock = block;
        previousEnd = increments.length() - 1;
        return lines.ofIncrements();
    }

    private int previousStart() {
        int from = previousEnd;
        while (previousBlock != null && from > 0 && previousBlock[from - 1] != '\n') {
            from--;
        }
        return from;
    }

    /** Whether all that was read has been handed out. */
    public boolean isAtRest() {
        return input.position == input.limit;
    }

    /** Numbers lines that come next in the source, wherever they were read. */
    public NautyBlock adopt(CleanLines clean) {
        countReturns();
        NautyBlock lines = new NautyBlock(clean.bytes, clean.length, clean.count, input.line + 1, null, input);
        input.line += clean.count;
        previousBlock = clean.bytes;
        previousEnd = clean.length - 1;
        return lines;
    }

    /** Passes over the next line without holding all of it. */
    public void dropLine() {
        countReturns();
        previousBlock = null;
        untidy = 0;
        do {
            while (input.position < input.limit) {
                if (input.bytes[input.position++] == '\n') {
                    input.line++;
                    return;
                }
            }
        } while (input.fill());
        input.line++;
    }

    /** As {@link #tidy}, but running out of memory loses no record: the same lines are read by the next call. */
    private @Nullable NautyBlock tidyOrRestore(int stop) {
        int from = input.position;
        long line = input.line;
        int returnsBefore = returns;
        byte[] blockBefore = previousBlock;
        int endBefore = previousEnd;
        try {
            return tidy(stop);
        } catch (OutOfMemoryError e) {
            input.position = from;
            input.line = line;
            returns = returnsBefore;
            previousBlock = blockBefore;
            previousEnd = endBefore;
            throw e;
        } finally {
            untidy = from < input.position ? stop - input.position : 0;
        }
    }

    /** The records up to {@code stop}, or fewer if they outgrow a block or one is faulty; null if there are none. */
    private @Nullable NautyBlock tidy(int stop) {
        byte[] bytes = input.bytes;
        Collected records = new Collected(stop - input.position, input.line + 1);
        while (input.position < stop && records.length < LineInput.CHUNK) {
            int start = input.position;
            int end = start;
            while (end < stop && bytes[end] != '\n' && bytes[end] != '\r') {
                end++;
            }
            if (returns > 0 && end == start) {
                returns = bytes[input.position++] == '\r' ? returns + 1 : 0;
                continue;
            }
            countReturns();
            int from = startOfRecord(bytes, start, end);
            int to = endOfRecord(bytes, from, end);
            if (from < to && bytes[from] == ';') {
                if (!addIncremental(records, from, to, end, stop)) {
                    break;
                }
            } else if (end == stop && from < to && seemsCut(from, to)) {
                if (records.count > 0) {
                    break;
                }
                advance(end, stop);
                throw new BadInput("truncated: the sparse6 record has no line end, and stops before its last vertex;"
                        + " --accept-truncated reads it as it is");
            } else {
                advance(end, stop);
                if (from < to) {
                    add(records, bytes, from, to);
                }
            }
            if (end == stop && from < to && (bytes[from] == ':' || bytes[from] == ';')) {
                input.warnings.warn(
                        Warnings.Kind.EDGE_COUNT,
                        input.line,
                        "the last line has no line end; if the file was cut off, this graph lacks edges");
            }
        }
        return records.count == 0
                ? null
                : new NautyBlock(
                        records.bytes, records.length, records.count, records.firstLine, records.lineOffsets, input);
    }

    /** Any start of a sparse6 record is a graph too. Its edges come in order of their higher end, so a cut one lacks the last vertex's. */
    private boolean seemsCut(int from, int to) {
        if (input.bytes[from] != ':' || input.options.acceptTruncated()) {
            return false;
        }
        try {
            Graph graph = Sparse6Codec.decode(input.bytes, from, to, input.limits, new Warnings(input.name, null), 0);
            return graph.size() > 0 && graph.degree(graph.order() - 1) == 0;
        } catch (BadInput e) {
            // The record reports its own fault.
            return false;
        }
    }

    private void countReturns() {
        input.line += Math.max(0, returns - 1);
        returns = 0;
    }

    private void advance(int end, int stop) {
        returns = end < stop && input.bytes[end] == '\r' ? 1 : 0;
        input.position = Math.min(stop, end + 1);
        input.line++;
    }

    private void add(Collected records, byte[] bytes, int from, int to) {
        records.add(bytes, from, to, input.line);
        previousBlock = records.bytes;
        previousEnd = records.length - 1;
    }

    /** False if the record is faulty and must wait until the records before it have been handed out. */
    private boolean addIncremental(Collected records, int from, int to, int end, int stop) {
        byte[] whole;
        try {
            whole = Sparse6Codec.toBytes(
                    Sparse6Codec.change(previous(), input.bytes, from, to, input.warnings, input.line + 1));
        } catch (BadInput e) {
            if (records.count > 0) {
                return false;
            }
            advance(end, stop);
            previousBlock = null;
            throw e;
        }
        advance(end, stop);
        add(records, whole, 0, whole.length);
        return true;
    }

    private Graph previous() {
        byte[] block = previousBlock;
        if (block != null) {
            try {
                return NautyBlock.decodeGraph(
                        block, previousStart(), previousEnd, input.limits, new Warnings(input.name, null), 0);
            } catch (BadInput ignored) {
                // That record reports its own fault.
            }
        }
        throw new BadInput("incremental sparse6 (a line that starts with ';') needs a readable graph before it");
    }

    /** Where the record starts after blanks and headers; at {@code end} for a comment or a remark by a nauty program. */
    public static int startOfRecord(byte[] bytes, int start, int end) {
        int at = start;
        for (int before = -1; at > before && at < end && bytes[at] < 63; ) {
            before = at;
            while (at < end && isPadding(bytes[at])) {
                at++;
            }
            for (String header : HEADERS) {
                at += Text.startsWith(bytes, at, end, header) ? header.length() : 0;
            }
        }
        boolean remark = at < end
                && bytes[at] < 63
                && (bytes[at] == '#'
                        || Text.startsWith(bytes, at, end, ">A ")
                        || Text.startsWith(bytes, at, end, ">Z "));
        return remark ? end : at;
    }

    public static int endOfRecord(byte[] bytes, int from, int end) {
        int to = end;
        while (to > from && isPadding(bytes[to - 1])) {
            to--;
        }
        return to;
    }

    /** Blanks, the Ctrl-Z with which DOS ends a file, and what a spreadsheet puts around a cell. */
    private static boolean isPadding(byte b) {
        return b == ' ' || b == '\t' || b == 0x1A || b == '"' || b == ',';
    }

    /** The tidied records of one block. */
    private static final class Collected {
        final long firstLine;
        byte[] bytes;
        int[] lineOffsets = new int[64];
        int length;
        int count;

        Collected(int capacity, long firstLine) {
            this.bytes = new byte[Math.min(capacity, 1 << 12) + 1 + NautyBlock.SLACK];
            this.firstLine = firstLine;
        }

        void add(byte[] source, int from, int to, long line) {
            int needed = length + to - from + 1 + NautyBlock.SLACK;
            if (needed > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
            }
            if (count == lineOffsets.length) {
                lineOffsets = Arrays.copyOf(lineOffsets, 2 * count);
            }
            System.arraycopy(source, from, bytes, length, to - from);
            length += to - from;
            bytes[length++] = '\n';
            lineOffsets[count++] = (int) (line - firstLine);
        }
    }
}
