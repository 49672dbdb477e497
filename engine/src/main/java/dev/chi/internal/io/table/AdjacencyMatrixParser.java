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
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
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
    private final MatrixTop top;
    private final Rows rows;

    private long above;
    private long below;
    private boolean loops;
    /** Whether the rows have names that no column has, so that only their order matches them to the columns. */
    private boolean byPosition;
    /** Whether every row so far has ended at the diagonal. */
    private boolean triangle;

    AdjacencyMatrixParser(LineInput input, Dialect dialect) {
        this.input = input;
        this.rows = new Rows(input, dialect);
        this.top = new MatrixTop(input, dialect, rows);
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        if (!rows.next() || (ColumnNames.isTotal(rows.cell(rows.nextFilled(0))) && !rows.next())) {
            return null;
        }
        long firstLine = rows.line();
        MatrixShape shape = top.read();
        input.limits.checkVertices(shape.order());
        VertexNames names = new VertexNames(input);
        for (String name : shape.columnNames().stream().limit(shape.order()).toList()) {
            addName(names, name);
        }
        GraphBuilder builder = Graph.builder(shape.order());
        BitSet seen = new BitSet();
        above = 0;
        below = 0;
        loops = false;
        triangle = shape.rowNames() && !shape.columnNames().isEmpty();
        byPosition = triangle && names.find(rows.cell(shape.margin() - 1)) < 0;
        for (int row = 0; row < shape.order(); row++) {
            if (row > 0 && !rows.next()) {
                throw new BadInput("the matrix has " + shape.order() + " columns but ends after " + row
                        + " rows; it is truncated or not square"
                        + (byPosition ? " (--input-format groups reads each row as marking items that conflict)" : ""));
            }
            readRow(shape, vertexOfRow(shape, row, names, seen), builder);
            input.markProgress();
        }
        List<String> dropped = shape.columnNames().stream()
                .skip(shape.order())
                .filter(name -> !ColumnNames.isTotal(name))
                .toList();
        if (!dropped.isEmpty()
                && (anotherRowFollows() || dropped.contains(top.peekRow().cell(Math.max(0, shape.margin() - 1))))) {
            throw new BadInput(
                    firstLine,
                    "expected a number in the column " + BadInput.quote(dropped.get(0))
                            + ", which has a row and so holds no remarks");
        }
        Graph graph = builder.build();
        boolean directed = above > 0 && below > 0 && above + below != 2 * graph.size();
        boolean guessed = input.options.format() == InputFormat.AUTO;
        if (guessed && (directed || loops) && (byPosition || anotherRowFollows())) {
            throw new BadInput(firstLine, MARKS_REMEDY);
        }
        if (byPosition && !shape.columnNames().stream().allMatch(name -> ColumnNames.saysNothing(name, name))) {
            input.warnings.warn(
                    Warnings.Kind.HEADER,
                    firstLine,
                    "the rows are named unlike the columns, and are matched to them by position");
        }
        if (directed) {
            input.warnings.direction(firstLine);
        }
        top.checkSize(graph);
        input.warnings.readAs(
                input.options,
                "an adjacency matrix of " + Warnings.count(shape.order(), "row")
                        + (shape.columnNames().size() > shape.order()
                                ? ", without the column "
                                        + BadInput.quote(shape.columnNames().get(shape.order()))
                                : "")
                        + top.skipped());
        return new Entry.Parsed(
                firstLine, graph, names.labels().isEmpty() ? null : List.copyOf(names.labels()), input.recordText());
    }

    /** Whether the very next line is one more row of entries, so that the table may be taller than it is wide. */
    private boolean anotherRowFollows() {
        List<String> next = top.peekRow().cells();
        return next.size() > 1
                && next.size() <= rows.width()
                && !ColumnNames.isTotal(next.get(0))
                && !ColumnNames.isGraphTitle(String.join(" ", next))
                && MatrixShape.areEntries(next.subList(1, next.size()));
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

    private int vertexOfRow(MatrixShape shape, int row, VertexNames names, BitSet seen) {
        if (!shape.rowNames()) {
            return row;
        }
        String name = rows.cell(shape.margin() - 1);
        if (shape.columnNames().isEmpty()) {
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

    private void readRow(MatrixShape shape, int vertex, GraphBuilder builder) {
        int margin = shape.margin();
        int order = shape.order();
        if (order > 1
                && rows.count() == margin + 1
                && rows.to(margin) - rows.from(margin) == order
                && !shape.rowNames()) {
            for (int column = 0, at = rows.from(margin); column < order; column++, at++) {
                addEntry(vertex, column, CellValue.of(rows.bytes(), at, at + 1), margin, builder);
            }
            return;
        }
        for (int cell = margin + order;
                cell < rows.count() && cell < margin + shape.columnNames().size();
                cell++) {
            String name = shape.columnNames().get(cell - margin);
            if (!ColumnNames.isTotal(name)
                    && Role.of(name) != Role.VALUE
                    && rows.value(cell).isNumber()) {
                throw new BadInput(
                        "the column " + BadInput.quote(name) + " has text in the first row, and a number here");
            }
        }
        boolean filledMargin = !shape.rowNames() && rows.nextFilled(0) < margin;
        triangle &= rows.width() == margin + vertex
                || (rows.width() == margin + vertex + 1
                        && CellValue.ofEntry(rows.cell(margin + vertex)) == CellValue.ZERO);
        if (rows.count() > margin + Math.max(order, shape.columnNames().size())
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
            if (value == CellValue.WEIGHT && rows.bytes()[rows.from(margin + column)] == '-') {
                input.warnings.warn(Warnings.Kind.READING, rows.line(), "a negative entry is an edge like any other");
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
