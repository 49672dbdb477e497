package dev.chi.cli.lists;

import dev.chi.internal.io.SourceRows;
import dev.chi.internal.io.cells.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The table of {@code --allowed} or {@code --forbidden}: rows of a vertex and its colors, or marks under the colors' names.
 * Only the graph can tell a header from a first row, so the rows get their meaning anew for each graph.
 */
final class ListTable {
    private static final Pattern VERTEX_HEADING = Pattern.compile(
            "(vertex|vertices|node|exam|course|module|subject|event|item|task|cell)s?([ _-]?(name|id|code|number))?|name|id");
    private static final Pattern NOTE_HEADING = Pattern.compile("(note|comment|remark|reason)s?|why|description");
    private static final Set<String> MARKS = Set.of("x", "y", "yes", "true", "1", "✓", "✔");
    private static final Set<String> BLANKS = Set.of("", "-", "n", "no", "false", "0");

    private final String source;
    private final List<Row> rows;
    private final Consumer<String> warnings;
    private boolean warned;

    /** The cells, not yet split or looked up, that a row gives its vertex. */
    record Line(long line, int vertex, List<String> cells) {}

    ListTable(String source, SourceRows table, Consumer<String> warnings) {
        this.source = source;
        this.rows = table.rows();
        this.warnings = warnings;
    }

    String source() {
        return source;
    }

    /** The rows that name a color. {@code colors} is null if the lists are to decide them. */
    List<Line> lines(Names vertices, @Nullable Names colors) {
        int start = 0;
        Row header = new Row(0, List.of());
        while (start < rows.size() && header.cells().size() < 2 && isAbove(start, vertices, colors)) {
            header = rows.get(start).filled().size() > 1 ? rows.get(start) : header;
            start++;
        }
        List<Row> body = rows.subList(start, rows.size());
        int key = Math.max(0, vertexColumn(header));
        boolean marked = holdsMarks(header, body, colors);
        List<Line> lines = new ArrayList<>();
        for (Row row : body) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                boolean empty = marked ? !MARKS.contains(Names.loose(cell)) : cell.isEmpty() || cell.equals("-");
                if (!empty && holdsColors(header, column, key)) {
                    cells.add(marked ? header.cell(column) : cell);
                }
            }
            int vertex = vertices.find(row.cell(key));
            if (row.cell(key).isEmpty()) {
                throw new BadList(source, row.line(), "expected a vertex and its colors, found only " + row.quoted());
            } else if (vertex < 0) {
                throw new BadList(source, row.line(), vertices.unknown(row.cell(key), "vertex"));
            } else if (!cells.isEmpty()) {
                lines.add(new Line(row.line(), vertex, cells));
            }
        }
        return lines;
    }

    /** A row with a misspelt vertex must not pass for a header, since its constraint would be lost. */
    private boolean isAbove(int index, Names vertices, @Nullable Names colors) {
        Row row = rows.get(index);
        if (vertices.find(row.cell(0)) >= 0) {
            return false;
        }
        if (vertexColumn(row) >= 0 || holdsMarks(row, rows.subList(index + 1, rows.size()), colors)) {
            return true;
        }
        boolean namesColor = row.cells().stream()
                .anyMatch(
                        cell -> colors != null ? colors.find(cell) >= 0 : Names.isNumber(cell) || recurs(cell, index));
        if (namesColor || vertices.hasOneLike(row.cell(0)) || index == rows.size() - 1) {
            return false;
        }
        if (row.filled().size() > 1 && !warned) {
            warned = true;
            warnings.accept(
                    source + ":" + row.line() + ": " + row.quoted() + " names no vertex, and is read as a header");
        }
        return true;
    }

    private boolean recurs(String cell, int index) {
        return !cell.isEmpty()
                && rows.stream().skip(index + 1L).anyMatch(row -> row.cells().contains(cell));
    }

    private static int vertexColumn(Row header) {
        return IntStream.range(0, header.cells().size())
                .filter(column ->
                        VERTEX_HEADING.matcher(Names.loose(header.cell(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    /** A column without a heading before the vertices holds row numbers. */
    private static boolean holdsColors(Row header, int column, int key) {
        String heading = Names.loose(header.cell(column));
        return column != key
                && !(column < key && heading.isEmpty())
                && !NOTE_HEADING.matcher(heading).matches();
    }

    private static boolean holdsMarks(Row header, List<Row> body, @Nullable Names colors) {
        int key = Math.max(0, vertexColumn(header));
        int[] columns = IntStream.range(0, header.cells().size())
                .filter(column -> holdsColors(header, column, key))
                .toArray();
        boolean onlyOnes = true;
        for (Row row : body) {
            for (int column : columns) {
                String cell = Names.loose(row.cell(column));
                if (!MARKS.contains(cell) && !BLANKS.contains(cell)) {
                    return false;
                }
                onlyOnes &= cell.isEmpty() || cell.equals("1");
            }
        }
        // Under "Color 1, Color 2" a 1 is a color.
        return columns.length > 1
                && !body.isEmpty()
                && (colors == null
                        ? !onlyOnes
                        : IntStream.of(columns).anyMatch(column -> colors.find(header.cell(column)) >= 0));
    }
}
