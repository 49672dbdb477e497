package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.cells.Grid.Trait;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lines into the rows of a {@link Grid}, and passes over blank lines, rules and comments. */
public final class RowReader {
    private static final Pattern NUMBERED = Pattern.compile("(?i)^(node|vertex) (?=\\d++$)");
    private static final Pattern PYTHON_LIST = Pattern.compile("\\s*+[\\[{](.*)[\\]}],?\\s*+");
    private static final Pattern TAB_BESIDE_QUOTE = Pattern.compile("\t(?=\")|(?<=\")\t");
    private static final int MOST_COMMENTS = 50;

    private final LineInput input;
    private final Dialect dialect;
    private final byte separator;
    private final boolean blanks;
    private @Nullable QuotedCells library;

    public RowReader(LineInput input, Dialect dialect) {
        this.input = input;
        this.dialect = dialect;
        this.separator = (byte) (dialect.separator() == Dialect.GAPS ? '\t' : dialect.separator());
        this.blanks = dialect.separator() == Dialect.BLANKS;
    }

    /** Whether a line only frames a table, as in Markdown and in what PowerShell and databases print. */
    static boolean isRule(String line) {
        return line.startsWith("```")
                || ((line.contains("---") || line.contains("==="))
                        && line.chars().allMatch(c -> "-=+|: \t,;".indexOf(c) >= 0));
    }

    /** Adds the next row, or goes on with the last. False at the end of the source, or before a title such as "Graph 2" that ends this table. */
    public boolean read(Grid grid) {
        grid.spaced = blanks;
        for (boolean apart = false; input.nextLine(); apart = true) {
            int from = input.start;
            while (from < input.end && isSpace(input.bytes[from])) {
                from++;
            }
            if (from == input.end) {
                continue;
            }
            int first = input.bytes[from];
            if (((first | ' ') == 'g' || first == '#' || first == '%') && Dialect.isGraphTitle(line())) {
                if (hasTitle(grid)
                        || (grid.rows() > 0 && grid.has(grid.rows() - 1, Trait.LABELLED))
                        || grid.rows() > 1) {
                    input.unread();
                    return false;
                }
                grid.comments().add(line());
            } else if (isComment(first, grid)) {
                if (grid.rows() == 0 && grid.comments().size() < MOST_COMMENTS) {
                    grid.comments().add(line());
                }
            } else if (split(grid, from > input.start, apart)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a line such as "Graph 1" has said that the grid is a graph, even if it has no row. */
    public static boolean hasTitle(Grid grid) {
        return grid.comments().stream().anyMatch(Dialect::isGraphTitle);
    }

    private String line() {
        return Text.decode(input.bytes, input.start, input.end).strip();
    }

    private boolean isComment(int first, Grid grid) {
        if ("#%/-=+|`".indexOf(first) < 0) {
            return grid.rows() == 0 && Dialect.isDeclaration(line());
        }
        String line = line();
        if (first != '#' && first != '%') {
            return line.startsWith("//") || isRule(line);
        }
        if (line.length() == 1 || line.charAt(1) <= ' ' || line.charAt(1) == first) {
            return true;
        }
        if (first == '#' && (dialect.hashNames() || line.charAt(1) == separator || Cell.isError(line))) {
            return false;
        }
        if (grid.rows() > 0 && !blanks && line.indexOf(separator) >= 0) {
            throw new BadInput(input.quoteLine() + " may be a comment or a row; put a blank after its first"
                    + " character, or its first name in quotes");
        }
        return true;
    }

    private boolean split(Grid grid, boolean indented, boolean apart) {
        long line = input.line;
        Pattern link = dialect.link();
        Pattern dress = dialect.dress();
        boolean linked = false;
        if (link == null && dress == null && dialect.separator() != Dialect.GAPS) {
            cells(grid, input.bytes, input.start, input.end);
        } else {
            String whole =
                    link == null && separator == '\t' ? Text.decode(input.bytes, input.start, input.end) : line();
            String text = dress == null ? whole : dress.matcher(whole).replaceAll("");
            Matcher label = link == null ? null : link.matcher(text);
            if (label != null && label.lookingAt()) {
                linked = true;
                text = afterLabel(grid, label.group(1).strip(), text.substring(label.end()));
            } else if (label != null && indented && grid.rows() > 0 && !apart) {
                return continueRow(grid, text);
            }
            cells(grid, text);
        }
        boolean labelled = linked && dialect.labels(grid.pending());
        if (!grid.endRow(line)) {
            return false;
        }
        grid.mark(grid.rows() - 1, Trait.APART, apart);
        grid.mark(grid.rows() - 1, Trait.LABELLED, labelled);
        grid.mark(grid.rows() - 1, Trait.PADDED, (linked && !labelled) || (blanks && indented));
        return true;
    }

    /** Adds the name before a link as a cell, and returns the names after it. */
    private static String afterLabel(Grid grid, String label, String rest) {
        boolean quoted = label.length() > 1 && (label.startsWith("\"") || label.matches("'.*'"));
        String name = quoted
                ? label.substring(1, label.length() - 1).replace("\"\"", "\"")
                : NUMBERED.matcher(label).replaceFirst("");
        grid.add(grid.id(name), quoted);
        Matcher list = PYTHON_LIST.matcher(rest);
        return list.matches() ? list.group(1).replace("'", "") : rest;
    }

    /** nauty wraps a long list of neighbors onto indented lines. */
    private boolean continueRow(Grid grid, String text) {
        long line = grid.line(grid.rows() - 1);
        grid.reopenLastRow();
        cells(grid, text);
        return grid.endRow(line);
    }

    private void cells(Grid grid, String text) {
        String cells = dialect.separator() == Dialect.GAPS ? text.replaceAll(" {2,}+", "\t") : text;
        byte[] bytes = cells.getBytes(StandardCharsets.UTF_8);
        cells(grid, bytes, 0, bytes.length);
    }

    private void cells(Grid grid, byte[] text, int from, int to) {
        int end = to;
        while (from < end
                && text[end - 1] != separator
                && (text[end - 1] == ';' || text[end - 1] == ',' || isSpace(text[end - 1]))) {
            end--;
        }
        int before = grid.pending();
        if (separator == Dialect.DIGITS) {
            splitDigits(grid, text, from, end);
        } else if (!splitPlain(grid, text, from, end)) {
            grid.keep(before);
            // A row that goes on in the next line needs its end.
            splitQuoted(grid, Text.decode(text, from, end > from && text[end - 1] == '"' ? end : to));
        }
    }

    private static void splitDigits(Grid grid, byte[] text, int from, int to) {
        String line = Text.decode(text, from, to).strip();
        for (String cell : line.matches("[01]++") ? line.split("", 0) : new String[] {line}) {
            grid.add(grid.id(cell), false);
        }
    }

    /** The hot path, which allocates nothing. False if a quoted cell holds a separator, a quote or a line end. */
    private boolean splitPlain(Grid grid, byte[] text, int start, int end) {
        for (int at = start; ; at++) {
            while (at < end && isSpace(text[at]) && (blanks || text[at] != separator)) {
                at++;
            }
            if (blanks && (at >= end || (at > start && endsCells(grid, text, at, end)))) {
                return true;
            }
            int from = at;
            int quotes = 0;
            for (int depth = 0;
                    at < end && (depth > 0 || !(blanks ? isSpace(text[at]) : text[at] == separator));
                    at++) {
                quotes += text[at] == '"' ? 1 : 0;
                depth += !dialect.tuples() ? 0 : text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
            }
            int to = at;
            while (to > from && isSpace(text[to - 1])) {
                to--;
            }
            boolean opens = quotes > 0 && text[from] == '"';
            if (opens && quotes != 2) {
                return false;
            }
            int inner = opens && text[to - 1] == '"' ? 1 : 0;
            grid.add(grid.id(text, from + inner, to - inner), inner > 0);
            if (at == end) {
                return true;
            }
        }
    }

    /** Whether a comment or the attributes of NetworkX start here. */
    private boolean endsCells(Grid grid, byte[] text, int at, int end) {
        if (text[at] == '{' && grid.pending() == 2 && text[end - 1] == '}') {
            if (end - at > 2) {
                input.warnings.weight(input.line);
            }
            return true;
        }
        return text[at] == '#' && (!dialect.hashNames() || at + 1 == end || isSpace(text[at + 1]));
    }

    private void splitQuoted(Grid grid, String text) {
        library = library != null ? library : new QuotedCells(input, (char) separator);
        for (String cell : library.split(blanks ? TAB_BESIDE_QUOTE.matcher(text).replaceAll(" ") : text)) {
            if (!blanks || !cell.isEmpty()) {
                grid.add(grid.id(cell), cell.length() > 20 || text.contains('"' + cell));
            }
        }
    }

    private static boolean isSpace(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }
}
