package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A cursor over the rows of a table, which passes over blank rows and comments. Cells are trimmed and unquoted into a
 * reused buffer, so that a row costs no allocation.
 */
public final class Rows {
    private final LineInput input;
    private final Dialect dialect;
    private final byte separator;
    private final boolean blanks;
    private final boolean loose;

    /** One character for each byte of its UTF-8. */
    private final String terminator;

    /** Cell i is {@code bytes[bounds[i], bounds[i + 1])}. */
    private byte[] bytes = new byte[256];

    private int[] bounds = new int[16];
    private final BitSet quoted = new BitSet();
    private int length;
    private int width;
    private int count;
    private long line;
    private int at;
    private int end;

    public Rows(LineInput input, Dialect dialect) {
        this.input = input;
        this.dialect = dialect;
        this.separator = (byte) dialect.separator();
        this.terminator =
                new String(dialect.terminator().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        this.loose = dialect.separator() == Dialect.LOOSE;
        this.blanks = loose || dialect.separator() == Dialect.BLANKS;
    }

    /** Moves to the next row that has a cell. False at the end of the source. */
    public boolean next() {
        while (input.nextLine()) {
            if (!isComment()) {
                split(input.start, input.end);
                if (count > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Like {@link #next}, but passes over the rows up to and including line {@code lastSkipped}. */
    public boolean nextAfter(long lastSkipped) {
        boolean found = next();
        while (found && line <= lastSkipped) {
            found = next();
        }
        return found;
    }

    /** Whether the input's current line is a comment. */
    public boolean isComment() {
        byte[] text = input.bytes;
        int from = input.start;
        while (from < input.end && isSpace(text[from])) {
            from++;
        }
        if (from == input.end) {
            return false;
        }
        byte first = text[from];
        if (first == '-' || first == '=' || first == '+' || first == '|' || first == '`') {
            return isRule(Text.decode(text, from, input.end));
        }
        if (first != '#' && first != '%') {
            return first == '/'
                    ? Text.startsWith(text, from, input.end, "//")
                    : input.line == 1 && Dialect.isDeclaration(Text.decode(text, from, input.end));
        }
        if (from + 1 == input.end || isSpace(text[from + 1]) || text[from + 1] == first) {
            return true;
        }
        if (first == '#' && (dialect.hashNames() || text[from + 1] == separator)) {
            return false;
        }
        if (!blanks
                && input.warnings.wants(Warnings.Kind.COMMENT)
                && Text.decode(text, from, input.end).indexOf(separator) >= 0) {
            input.warnings.warn(
                    Warnings.Kind.COMMENT,
                    input.line,
                    "skipped " + input.quoteLine() + " as a comment; if it starts with a name, put that in quotes");
        }
        return true;
    }

    /** Whether a line only frames a table, as in Markdown and in what PowerShell and databases print. */
    public static boolean isRule(String line) {
        return line.startsWith("```")
                || ((line.contains("---") || line.contains("==="))
                        && line.chars().allMatch(c -> "-=+|: \t".indexOf(c) >= 0));
    }

    /** Makes a part of the input's current line the current row. */
    public void split(int from, int to) {
        line = input.line;
        length = 0;
        width = 0;
        count = 0;
        at = from;
        end = to;
        quoted.clear();
        trimRow();
        reserve();
        while (true) {
            skipPadding();
            if (blanks && (at == end || (width > 0 && startsComment()))) {
                return;
            }
            if (at < end && input.bytes[at] == '"' && copyQuoted()) {
                quoted.set(width);
            } else if (dialect.tuples()) {
                copyTuple();
            } else {
                copyPlain();
            }
            endCell();
            if (at == end) {
                return;
            }
            at += blanks ? 0 : 1;
        }
    }

    /** Copies a name such as {@code (0, 1)} with the separators inside it. */
    private void copyTuple() {
        for (int depth = 0;
                at < end && (depth > 0 || !(blanks ? isSpace(input.bytes[at]) : input.bytes[at] == separator));
                at++) {
            depth += input.bytes[at] == '(' ? 1 : input.bytes[at] == ')' ? -1 : 0;
            bytes[length++] = input.bytes[at];
        }
    }

    /** Drops brackets around the row, and whatever only ends it. */
    private void trimRow() {
        byte[] text = input.bytes;

        while (!terminator.isEmpty() && at < end && isSpace(text[end - 1])) {
            end--;
        }
        if (!terminator.isEmpty()
                && end - at >= terminator.length()
                && Text.startsWith(text, end - terminator.length(), end, terminator)) {
            end -= terminator.length();
        }
        while (dialect.brackets() && at < end && "[({ \t".indexOf(text[at]) >= 0) {
            at++;
        }
        while (dialect.brackets() && at < end && "])},; \t".indexOf(text[end - 1]) >= 0) {
            end--;
        }
        while (at < end
                && text[end - 1] != separator
                && (text[end - 1] == ';' || text[end - 1] == ',' || isSpace(text[end - 1]))) {
            end--;
        }
    }

    private void reserve() {
        int needed = length + end - at + 1;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, 2 * bytes.length));
        }
    }

    private void skipPadding() {
        byte[] text = input.bytes;
        while (at < end) {
            if ((isSpace(text[at]) && (blanks || text[at] != separator)) || isLoose(text[at])) {
                at++;
            } else if (isNoBreakSpace(text, at)) {
                at += 2;
            } else {
                return;
            }
        }
    }

    private boolean isLoose(byte b) {
        return loose && (b == ',' || b == ';');
    }

    private boolean isNoBreakSpace(byte[] text, int index) {
        return text[index] == (byte) 0xC2 && index + 1 < end && text[index + 1] == (byte) 0xA0;
    }

    private boolean startsComment() {
        return input.bytes[at] == '#' && (!dialect.hashNames() || at + 1 == end || isSpace(input.bytes[at + 1]));
    }

    private void copyPlain() {
        byte[] text = input.bytes;
        byte[] cells = bytes;
        int from = at;
        int to = length;
        for (; from < end; from++) {
            byte b = text[from];
            if (blanks ? (b <= ' ' && (isSpace(b) || isNoBreakSpace(text, from))) || isLoose(b) : b == separator) {
                break;
            }
            if (b == 0) {
                throw new BadInput("the line has a zero byte; the file is damaged or not text");
            }
            cells[to++] = b;
        }
        at = from;
        length = to;
    }

    /** Copies a cell that may span lines. False, with nothing consumed, if the quotes are only part of a name. */
    private boolean copyQuoted() {
        int opening = at++;
        long openingLine = input.line;
        while (true) {
            if (at == end) {
                continueOnNextLine(openingLine);
            } else if (input.bytes[at] != '"') {
                bytes[length++] = input.bytes[at++];
            } else if (at + 1 < end && input.bytes[at + 1] == '"') {
                bytes[length++] = '"';
                at += 2;
            } else {
                break;
            }
        }
        int afterQuote = ++at;
        skipPadding();
        if (at == end || (blanks ? at > afterQuote : input.bytes[at] == separator)) {
            return true;
        }
        if (input.line > openingLine) {
            throw unclosedQuote(openingLine);
        }
        at = opening;
        length = bounds[width];
        return false;
    }

    private void continueOnNextLine(long openingLine) {
        if (length > input.limits.lineBytes() || !input.nextLine()) {
            throw unclosedQuote(openingLine);
        }
        bytes[length++] = '\n';
        at = input.start;
        end = input.end;
        reserve();
    }

    private static BadInput unclosedQuote(long line) {
        return new BadInput(line, "a quote opens here and is not closed; write a quote inside a name as two");
    }

    private void endCell() {
        while (length > bounds[width] && isSpace(bytes[length - 1])) {
            length--;
        }
        int from = bounds[width];
        if (dialect.brackets() && length - from > 2 && bytes[from] == '\'' && bytes[length - 1] == '\'') {
            // Python's quotes.
            length -= 2;
            System.arraycopy(bytes, from + 1, bytes, from, length - from);
        }
        if (width + 2 > bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[++width] = length;
        count = length > bounds[width - 1] ? width : count;
    }

    public static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    /** The line on which the row starts. */
    public long line() {
        return line;
    }

    /** The number of cells up to the last that is not empty. */
    public int count() {
        return count;
    }

    /** The number of cells, with the empty ones at the end. */
    public int width() {
        return width;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int from(int cell) {
        return bounds[Math.min(cell, width)];
    }

    public int to(int cell) {
        return bounds[Math.min(cell + 1, width)];
    }

    public boolean isQuoted(int cell) {
        return quoted.get(cell);
    }

    /** The index of the first colon outside quotes in the input's current line, or -1. */
    public int colon() {
        boolean inside = false;
        for (int index = input.start; index < input.end; index++) {
            inside ^= input.bytes[index] == '"';
            if (input.bytes[index] == ':' && !inside) {
                return index;
            }
        }
        return -1;
    }

    public boolean isEmpty(int cell) {
        return from(cell) == to(cell);
    }

    /** The first cell from this one on that is not empty, or {@link #count}. */
    public int nextFilled(int cell) {
        int next = cell;
        while (next < count && isEmpty(next)) {
            next++;
        }
        return next;
    }

    public CellValue value(int cell) {
        return CellValue.of(bytes, from(cell), to(cell));
    }

    public String cell(int cell) {
        return Text.decode(bytes, from(cell), to(cell));
    }

    public List<String> cells() {
        List<String> cells = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            cells.add(cell(i));
        }
        return cells;
    }
}
