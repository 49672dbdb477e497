package dev.chi.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a source. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private InputFormat format = InputFormat.AUTO;
    private @Nullable Consumer<String> warnings;
    private @Nullable Consumer<ColorList> colorLists;
    private @Nullable Consumer<String> notes;
    private @Nullable String sheet;
    private boolean keepText;
    private boolean acceptTruncated;
    private boolean mergeNames;
    private @Nullable Charset encoding;
    private @Nullable Character separator;
    private @Nullable Boolean header;
    private List<String> columns = List.of();
    private int skipLines;

    private ReadOptions() {}

    /** Detects everything from the content, and drops warnings. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Reads this format, whatever the content looks like. */
    public ReadOptions withFormat(InputFormat format) {
        ReadOptions copy = copy();
        copy.format = format;
        return copy;
    }

    /** Sends warnings, which name the file and the line, to a listener. Any thread that decodes may call it. */
    public ReadOptions withWarnings(Consumer<String> warnings) {
        ReadOptions copy = copy();
        copy.warnings = warnings;
        return copy;
    }

    /**
     * Sends the {@code f} lines of DIMACS files to a listener, in place of a warning that they are ignored. A {@link
     * GraphReader} passes on those of a graph during the call that returns it.
     */
    public ReadOptions withColorLists(Consumer<ColorList> colorLists) {
        ReadOptions copy = copy();
        copy.colorLists = colorLists;
        return copy;
    }

    /**
     * Sends a listener notes that raise no doubt: how a table was read, and which parts of an archive or a workbook were
     * passed over. Any thread that decodes may call it.
     */
    public ReadOptions withNotes(Consumer<String> notes) {
        ReadOptions copy = copy();
        copy.notes = notes;
        return copy;
    }

    /** The sheet of a workbook to read, by its name or by its number from 1. */
    public ReadOptions withSheet(String sheet) {
        ReadOptions copy = copy();
        copy.sheet = sheet;
        return copy;
    }

    /** Whether to fill in {@link Entry.Parsed#text()}. */
    public ReadOptions withKeepText(boolean keepText) {
        ReadOptions copy = copy();
        copy.keepText = keepText;
        return copy;
    }

    /** Whether a DIMACS or Matrix Market file with fewer edges than its header declares is read, with a warning. */
    public ReadOptions withAcceptTruncated(boolean acceptTruncated) {
        ReadOptions copy = copy();
        copy.acceptTruncated = acceptTruncated;
        return copy;
    }

    /** Whether names that differ only in letter case, spacing or zeros are one vertex, which keeps its first spelling. */
    public ReadOptions withMergeNames(boolean mergeNames) {
        ReadOptions copy = copy();
        copy.mergeNames = mergeNames;
        return copy;
    }

    /** The encoding of text that has no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        ReadOptions copy = copy();
        copy.encoding = encoding;
        return copy;
    }

    /**
     * The character between the cells of a row. A space stands for any run of spaces and tabs.
     *
     * @throws IllegalArgumentException unless it is a tab or a printable ASCII character other than the double quote
     */
    public ReadOptions withSeparator(char separator) {
        if (separator != '\t' && (separator < ' ' || separator > '~' || separator == '"')) {
            throw new IllegalArgumentException("a separator is a tab or one ASCII character other than the quote");
        }
        ReadOptions copy = copy();
        copy.separator = separator;
        return copy;
    }

    /** Whether the first row of a table names its columns. */
    public ReadOptions withHeader(boolean header) {
        ReadOptions copy = copy();
        copy.header = header;
        return copy;
    }

    /**
     * The two columns of a table to read, each by its name in the header or by its number from 1: They mean what they
     * would if the table had no others; for {@link InputFormat#GROUPS}, a group's owner and one of its items.
     *
     * @throws IllegalArgumentException unless they are two different names or positive numbers
     */
    public ReadOptions withColumns(String first, String second) {
        if (first.equals(second) || first.matches("0*+") || second.matches("0*+")) {
            throw new IllegalArgumentException("expected two different columns, by name or by number from 1");
        }
        ReadOptions copy = copy();
        copy.columns = List.of(first, second);
        return copy;
    }

    /** Passes over this many lines at the start of each source. */
    public ReadOptions withSkipLines(int skipLines) {
        if (skipLines < 0) {
            throw new IllegalArgumentException("cannot skip " + skipLines + " lines");
        }
        ReadOptions copy = copy();
        copy.skipLines = skipLines;
        return copy;
    }

    /** The format to read. */
    public InputFormat format() {
        return format;
    }

    /** The listener for warnings, if any. */
    public @Nullable Consumer<String> warnings() {
        return warnings;
    }

    /** The listener for {@code f} lines, if any. */
    public @Nullable Consumer<ColorList> colorLists() {
        return colorLists;
    }

    /** The listener for notes, if any. */
    public @Nullable Consumer<String> notes() {
        return notes;
    }

    /** The sheet of a workbook, unless it is the only one with a table. */
    public @Nullable String sheet() {
        return sheet;
    }

    /** Whether the text of each record is kept. */
    public boolean keepText() {
        return keepText;
    }

    /** Whether a file with fewer edges than it declares is read. */
    public boolean acceptTruncated() {
        return acceptTruncated;
    }

    /** Whether names that are nearly the same are one vertex. */
    public boolean mergeNames() {
        return mergeNames;
    }

    /** The encoding, unless it is to be detected. */
    public @Nullable Charset encoding() {
        return encoding;
    }

    /** The separator, unless it is to be detected. */
    public @Nullable Character separator() {
        return separator;
    }

    /** Whether a table has a header, unless that is to be detected. */
    public @Nullable Boolean header() {
        return header;
    }

    /** Two columns, or none. */
    public List<String> columns() {
        return columns;
    }

    /** How many lines are passed over at the start of each source. */
    public int skipLines() {
        return skipLines;
    }

    private ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.warnings = warnings;
        copy.colorLists = colorLists;
        copy.notes = notes;
        copy.sheet = sheet;
        copy.keepText = keepText;
        copy.acceptTruncated = acceptTruncated;
        copy.mergeNames = mergeNames;
        copy.encoding = encoding;
        copy.separator = separator;
        copy.header = header;
        copy.columns = columns;
        copy.skipLines = skipLines;
        return copy;
    }

    /** Every setting that can change which graphs are read: equal strings mean equal readings. */
    @Override
    public String toString() {
        return "format=" + format + " encoding=" + encoding + " separator=" + separator + " header=" + header
                + " columns=" + columns + " skip-lines=" + skipLines + " merge-names=" + mergeNames
                + " accept-truncated=" + acceptTruncated + (sheet == null ? "" : " sheet=" + sheet);
    }
}
