package dev.chi.format;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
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
    private @Nullable Boolean mergeNames;
    private @Nullable Charset encoding;
    private @Nullable Character separator;
    private @Nullable Boolean header;
    private List<String> columns = List.of();
    private List<String> rows = List.of();
    private List<String> empty = List.of();
    private List<String> split = List.of();
    private boolean transpose;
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

    /**
     * Whether names that differ only in letter case, spacing or zeros are one vertex, which keeps its first spelling.
     * Unless this is said, a table with such names is refused.
     */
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
     * The two sides of a table to read: the ends of an edge, a vertex and its neighbors, or a group and its items. A side
     * is a column, by its name or its number from 1; several, as in {@code 2-4}, {@code 2-} or {@code 2/4}; or columns
     * that make one name together, as in {@code 2+3}.
     *
     * @throws IllegalArgumentException if the two are the same, or one is empty or 0
     */
    public ReadOptions withColumns(String first, String second) {
        return withColumns(List.of(first, second));
    }

    /** The columns that hold the items of a table in which each row is a group, such as {@code 2-}. */
    public ReadOptions withColumns(String items) {
        return withColumns(List.of(items));
    }

    private ReadOptions withColumns(List<String> sides) {
        if (Set.copyOf(sides).size() < sides.size() || sides.stream().anyMatch(side -> side.matches("0*+"))) {
            throw new IllegalArgumentException("expected two different columns, by name or by number from 1");
        }
        ReadOptions copy = copy();
        copy.columns = sides;
        return copy;
    }

    /**
     * The rows of a table to read. A condition is {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}, and those with = on one
     * column are alternatives. {@code all} says that no other column leaves rows out.
     *
     * @throws IllegalArgumentException for any other text
     */
    public ReadOptions withRows(List<String> conditions) {
        for (String condition : conditions) {
            if (!condition.equals("all") && !condition.matches("(?s)(?!!=)[^=]++=.*")) {
                throw new IllegalArgumentException(
                        "expected COLUMN=VALUE, COLUMN!=VALUE or all, not '" + condition + "'");
            }
        }
        ReadOptions copy = copy();
        copy.rows = List.copyOf(conditions);
        return copy;
    }

    /** What stands for an empty cell or no edge, such as 999. The empty string says that nothing else does. */
    public ReadOptions withEmpty(List<String> values) {
        ReadOptions copy = copy();
        copy.empty = List.copyOf(values);
        return copy;
    }

    /** What separates the names within a cell, such as a slash. The empty string says that nothing else does. */
    public ReadOptions withSplit(List<String> separators) {
        ReadOptions copy = copy();
        copy.split = List.copyOf(separators);
        return copy;
    }

    /** Whether to read the columns of a table as its rows, and those of a Matrix Market matrix likewise. */
    public ReadOptions withTranspose(boolean transpose) {
        ReadOptions copy = copy();
        copy.transpose = transpose;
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
        return Boolean.TRUE.equals(mergeNames);
    }

    /** Whether it has been said that names that are nearly the same are two vertices. */
    public boolean keepNamesApart() {
        return Boolean.FALSE.equals(mergeNames);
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

    /** The chosen sides of a table, if any. */
    public List<String> columns() {
        return columns;
    }

    /** The conditions on the rows of a table. */
    public List<String> rows() {
        return rows;
    }

    /** What stands for an empty cell. */
    public List<String> empty() {
        return empty;
    }

    /** What separates the names within a cell. */
    public List<String> split() {
        return split;
    }

    /** Whether the columns of a table are read as its rows. */
    public boolean transpose() {
        return transpose;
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
        copy.rows = rows;
        copy.empty = empty;
        copy.split = split;
        copy.transpose = transpose;
        copy.skipLines = skipLines;
        return copy;
    }

    /** Every setting that can change which graphs are read: equal strings mean equal readings. */
    @Override
    public String toString() {
        return "format=" + format + " encoding=" + encoding + " separator=" + separator + " header=" + header
                + " columns=" + columns + " skip-lines=" + skipLines + " merge-names=" + mergeNames()
                + " accept-truncated=" + acceptTruncated + (sheet == null ? "" : " sheet=" + sheet)
                + (rows.isEmpty() ? "" : " rows=" + rows) + (empty.isEmpty() ? "" : " empty=" + empty)
                + (split.isEmpty() ? "" : " split=" + split) + (transpose ? " transpose" : "");
    }
}
