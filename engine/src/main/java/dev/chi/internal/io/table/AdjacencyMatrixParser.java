package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Square tables in which a nonzero entry is an edge, one after another. Columns and rows may be named, and named rows
 * may come in any order. The first row gives the size, so blank rows mean nothing.
 */
final class AdjacencyMatrixParser implements EntryParser {
    static final String MARKS_REMEDY = "the rows of this table are not its columns, so it is no adjacency matrix; if"
            + " each row marks items that conflict, such as one student's exams, use --input-format groups";

    private final LineInput input;
    private final Dialect dialect;
    private final Rows rows;

    /**
     * The shape of one matrix.
     *
     * @param margin the number of cells before a row's first entry, the last of which may be the row's name
     */
    private record Layout(int order, int margin, boolean rowNames, List<String> columnNames) {
        /** Whether a last column adds up each row. */
        boolean hasTotals() {
            return columnNames.size() > order;
        }

        static Layout under(List<String> names, int margin, boolean rowNames) {
            boolean totals = names.size() > 2 && ColumnNames.isTotal(names.get(names.size() - 1));
            return new Layout(names.size() - (totals ? 1 : 0), margin, rowNames, names);
        }
    }

    private long above;
    private long below;
    private boolean loops;
    /** Whether the rows have names that no column has, so that only their order matches them to the columns. */
    private boolean byPosition;
    /** Whether every row so far has ended at the diagonal. */
    private boolean triangle;

    AdjacencyMatrixParser(LineInput input, Dialect dialect) {
        this.input = input;
        this.dialect = dialect;
        this.rows = new Rows(input, dialect);
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        if (!rows.next() || (ColumnNames.isTotal(rows.cell(rows.nextFilled(0))) && !rows.next())) {
            return null;
        }
        long firstLine = rows.line();
        Layout layout = readLayout();
        input.limits.checkVertices(layout.order());
        VertexNames names = new VertexNames(input);
        for (String name : layout.columnNames().stream().limit(layout.order()).toList()) {
            addName(names, name);
        }
        GraphBuilder builder = Graph.builder(layout.order());
        BitSet seen = new BitSet();
        above = 0;
        below = 0;
        loops = false;
        triangle = layout.rowNames() && !layout.columnNames().isEmpty();
        byPosition = triangle && names.find(rows.cell(layout.margin() - 1)) < 0;
        for (int row = 0; row < layout.order(); row++) {
            if (row > 0 && !rows.next()) {
                throw new BadInput("the matrix has " + layout.order() + " columns but ends after " + row
                        + " rows; it is truncated or not square"
                        + (byPosition ? " (--input-format groups reads each row as marking items that conflict)" : ""));
            }
            readRow(layout, vertexOfRow(layout, row, names, seen), builder);
            input.markProgress();
        }
        Graph graph = builder.build();
        boolean directed = above > 0 && below > 0 && above + below != 2 * graph.size();
        boolean guessed = input.options.format() == InputFormat.AUTO;
        if (guessed && (directed || loops) && (byPosition || anotherRowFollows())) {
            throw new BadInput(firstLine, MARKS_REMEDY);
        }
        if (byPosition) {
            input.warnings.warn(
                    Warnings.Kind.HEADER,
                    firstLine,
                    "the rows are named unlike the columns, and are matched to them by position");
        }
        if (directed) {
            input.warnings.direction(firstLine);
        }
        return new Entry.Parsed(
                firstLine, graph, names.labels().isEmpty() ? null : List.copyOf(names.labels()), input.recordText());
    }

    /** Whether the very next line is one more row of entries, so that the table may be taller than it is wide. */
    private boolean anotherRowFollows() {
        List<String> next = peekRow().cells();
        return next.size() > 1
                && next.size() <= rows.width()
                && !ColumnNames.isTotal(next.get(0))
                && !ColumnNames.isGraphTitle(String.join(" ", next))
                && areEntries(next.subList(1, next.size()));
    }

    /** Reads titles and column names, and stops on the first row of entries. */
    private Layout readLayout() {
        List<String> previous = List.of();
        long previousLine = 0;
        while (true) {
            List<String> cells = rows.cells();
            Layout layout = previous.isEmpty() || ColumnNames.isGraphTitle(String.join(" ", previous))
                    ? null
                    : underHeader(previous, cells);
            if (layout != null) {
                return layout;
            }
            boolean forcedHeader = previous.isEmpty() && Boolean.TRUE.equals(input.options.header());
            layout = forcedHeader ? null : withoutHeader(cells);
            if (!previous.isEmpty() && (previous.size() > 1 || CellValue.wholeNumber(previous.get(0)) < 0)) {
                input.warnings.title(previousLine, new Row(previousLine, previous).quoted());
            }
            if (layout != null) {
                return layout;
            }
            refuseIfMostlyEntries(cells);
            previous = cells;
            previousLine = rows.line();
            if (!rows.next()) {
                throw new BadInput(
                        previousLine,
                        "expected a matrix row of numbers, found " + new Row(previousLine, cells).quoted());
            }
        }
    }

    /** A row with a faulty entry must not be passed over as a title. Column names do not repeat. */
    private static void refuseIfMostlyEntries(List<String> cells) {
        long bits = cells.stream()
                .filter(cell -> cell.equals("0") || cell.equals("1"))
                .count();
        for (int column = 1; bits > 2 && 2 * bits > cells.size() && column < cells.size(); column++) {
            if (!isEntry(cells.get(column))) {
                throw new BadInput("expected a number in the matrix, found " + BadInput.quote(cells.get(column)));
            }
        }
    }

    /** The layout if {@code header} names the columns of the current row, or else null. */
    private @Nullable Layout underHeader(List<String> header, List<String> cells) {
        int first = rows.nextFilled(0);
        boolean entriesFollow = areEntries(cells.subList(first + 1, cells.size()));
        int firstName = 0;
        while (header.get(firstName).isEmpty()) {
            firstName++;
        }
        if (entriesFollow && header.contains(cells.get(first))) {
            // The corner cell is empty, a caption, or left out.
            int width = header.indexOf(cells.get(first)) == first ? rows.width() : rows.count();
            boolean noCorner = firstName == first && width > header.size();
            List<String> names = header.subList(Math.min(header.size(), noCorner ? first : first + 1), header.size());
            boolean onlyColumnNames = firstName == first && !noCorner && isEntry(header.get(first));
            if (!onlyColumnNames && names.contains(cells.get(first))) {
                return Layout.under(names, first + 1, true);
            }
        }
        List<String> names = header.subList(firstName, header.size());
        // A row that is named like a column is a row even with a faulty entry, which must not make it a title.
        boolean namedLikeAColumn = cells.size() == header.size() && names.contains(cells.get(first));
        if ((entriesFollow || namedLikeAColumn) && firstName == first + 1) {
            return Layout.under(names, first + 1, true);
        }
        // R writes no corner cell, and a spreadsheet may have a caption there.
        int corner = header.size() + 1 - cells.size();
        if (entriesFollow
                && firstName == first
                && (corner == 0 || corner == 1)
                && names.size() - corner > 2
                && startsWithRowName(cells, first)) {
            return Layout.under(names.subList(corner, names.size()), first + 1, true);
        }
        boolean fits = names.size() > 1 && firstName == first && cells.size() == header.size();
        return fits && entriesFollow && isEntry(cells.get(first)) ? Layout.under(names, first, false) : null;
    }

    /** The layout if the current row is the first of a matrix without column names, or else null. */
    private @Nullable Layout withoutHeader(List<String> cells) {
        int first = rows.nextFilled(0);
        int filled = cells.size() - first;
        if (filled == 1) {
            return isPacked(first) ? new Layout(rows.to(first) - rows.from(first), first, false, List.of()) : null;
        }
        if (!areEntries(cells.subList(first + 1, cells.size()))) {
            return null;
        }
        boolean mayBeHeader = !Boolean.FALSE.equals(input.options.header());
        if (mayBeHeader && countsUp(cells.subList(first + 1, cells.size())) && !isEntry(cells.get(first))) {
            return null;
        }
        if (!isEntry(cells.get(first))) {
            return filled > 2 ? new Layout(filled - 1, first + 1, true, List.of()) : null;
        }
        List<String> entries = cells.subList(first, cells.size());
        boolean distinct = entries.stream().distinct().count() == filled;
        boolean numbersColumns = (filled > 2 && countsUp(entries)) || (first > 0 && distinct && filled > 1);
        return mayBeHeader && numbersColumns && !nextRowMirrors(entries)
                ? null
                : new Layout(filled, first, false, List.of());
    }

    /** Whether a row's first cell is a word, or a number before a zero diagonal that the next row counts on from. */
    private boolean startsWithRowName(List<String> cells, int first) {
        if (!isEntry(cells.get(first))) {
            return !countsUp(cells.subList(first + 1, cells.size()));
        }
        long number = CellValue.wholeNumber(cells.get(first));
        return number >= 0
                && CellValue.of(cells.get(first + 1)) == CellValue.ZERO
                && peekRow().cell(first).equals(Long.toString(number + 1));
    }

    /** The next line as a row, which is not consumed. */
    private Row peekRow() {
        Rows next = new Rows(input.replay(input.peekLine().getBytes(StandardCharsets.UTF_8)), dialect);
        return new Row(input.line + 1, next.next() ? next.cells() : List.of());
    }

    /** Whether the next line starts as the second row of a symmetric matrix with this first row would. */
    private boolean nextRowMirrors(List<String> entries) {
        String[] next = input.peekLine().strip().split("[\\s,;|\"\\[(]++", 4);
        int first = next[0].isEmpty() ? 1 : 0;
        return CellValue.of(entries.get(0)) == CellValue.ZERO
                && next.length > first + 1
                && next[first].equals(entries.get(1))
                && CellValue.of(next[first + 1]) == CellValue.ZERO;
    }

    /** Whether the cells are 0, 1, 2, ... or 1, 2, 3, ... and reach 2. */
    static boolean countsUp(List<String> cells) {
        long first = cells.isEmpty() ? -1 : CellValue.wholeNumber(cells.get(0));
        for (int i = 0; i < cells.size(); i++) {
            if (CellValue.wholeNumber(cells.get(i)) != first + i) {
                return false;
            }
        }
        return (first == 0 || first == 1) && first + cells.size() > 2;
    }

    /** Whether the cell is a row such as {@code 010011}. A lone 1 gives the size of the matrix that follows. */
    private boolean isPacked(int cell) {
        for (int at = rows.from(cell); at < rows.to(cell); at++) {
            if (rows.bytes()[at] != '0' && rows.bytes()[at] != '1') {
                return false;
            }
        }
        int length = rows.to(cell) - rows.from(cell);
        return rows.bytes()[rows.from(cell)] == '0'
                || (length > 1 && input.peekLine().strip().length() == length);
    }

    private static boolean areEntries(List<String> cells) {
        return cells.stream().allMatch(AdjacencyMatrixParser::isEntry);
    }

    static boolean isEntry(String cell) {
        return CellValue.ofEntry(cell).isNumber() || CellValue.isMissing(cell);
    }

    private static void addName(VertexNames names, String name) {
        int expected = names.labels().size();
        if (name.isEmpty() || names.vertex(name) != expected) {
            throw new BadInput(
                    name.isEmpty()
                            ? "a row or column of the matrix has no name"
                            : BadInput.quote(name) + " is named twice");
        }
    }

    private int vertexOfRow(Layout layout, int row, VertexNames names, BitSet seen) {
        if (!layout.rowNames()) {
            return row;
        }
        String name = rows.cell(layout.margin() - 1);
        if (layout.columnNames().isEmpty()) {
            addName(names, name);
            return row;
        }
        int vertex = names.find(name);
        if (byPosition) {
            if (vertex >= 0 && vertex != row && CellValue.wholeNumber(name) < 0) {
                throw new BadInput(
                        "the rows are not in the order of the columns, and the first has no column of its name");
            }
            return row;
        }
        if (vertex < 0 || seen.get(vertex)) {
            throw new BadInput("the row " + BadInput.quote(name)
                    + (vertex < 0
                            ? " has no column of that name; an adjacency matrix names both alike (see --merge-names)"
                            : " comes twice"));
        }
        seen.set(vertex);
        return vertex;
    }

    private void readRow(Layout layout, int vertex, GraphBuilder builder) {
        int margin = layout.margin();
        int order = layout.order();
        if (order > 1
                && rows.count() == margin + 1
                && rows.to(margin) - rows.from(margin) == order
                && !layout.rowNames()) {
            for (int column = 0, at = rows.from(margin); column < order; column++, at++) {
                addEntry(vertex, column, CellValue.of(rows.bytes(), at, at + 1), margin, builder);
            }
            return;
        }
        boolean filledMargin = !layout.rowNames() && rows.nextFilled(0) < margin;
        triangle &= rows.width() == margin + vertex
                || (rows.width() == margin + vertex + 1
                        && CellValue.ofEntry(rows.cell(margin + vertex)) == CellValue.ZERO);
        if (rows.count() > margin + order + (layout.hasTotals() ? 1 : 0)
                || (rows.width() < margin + order && !triangle)
                || filledMargin) {
            throw new BadInput("expected " + order + " entries as in the matrix's first row, found "
                    + Math.max(0, rows.count() - (filledMargin ? 0 : margin)));
        }
        for (int column = 0; column < order; column++) {
            CellValue value = rows.value(margin + column);
            if (!value.isNumber()) {
                // A mark on the diagonal only crosses that cell out.
                value = column == vertex ? CellValue.ZERO : CellValue.ofEntry(rows.cell(margin + column));
            }
            addEntry(vertex, column, value, margin + column, builder);
        }
    }

    private void addEntry(int row, int column, CellValue value, int cell, GraphBuilder builder) {
        if (value == CellValue.ZERO) {
            return;
        }
        if (value == CellValue.TEXT) {
            throw new BadInput("expected a number in column " + (column + 1) + " of the matrix, found "
                    + BadInput.quote(rows.cell(cell)));
        }
        if (value == CellValue.WEIGHT) {
            input.warnings.weight(rows.line());
        }
        if (row == column) {
            loops = true;
            input.warnings.loop(rows.line());
            return;
        }
        above += row < column ? 1 : 0;
        below += row > column ? 1 : 0;
        input.limits.checkEdges(above + below);
        builder.addEdge(row, column);
    }
}
