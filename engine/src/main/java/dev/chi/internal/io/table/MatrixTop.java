package dev.chi.internal.io.table;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the titles and the column names above a matrix, and finds its shape from them and its first row. */
final class MatrixTop {
    private final LineInput input;
    private final Dialect dialect;
    private final Rows rows;
    private StatedSize size = StatedSize.NONE;
    private String title = "";

    MatrixTop(LineInput input, Dialect dialect, Rows rows) {
        this.input = input;
        this.dialect = dialect;
        this.rows = rows;
    }

    /** Refuses a matrix with another number of rows than the lines above it state. */
    void checkSize(Graph graph) {
        if (size.vertices() >= 0 && size.vertices() != graph.order()) {
            throw new BadInput(
                    size.line(),
                    "the file states " + size.vertices() + " vertices, but the matrix has " + graph.order()
                            + "; --skip-lines passes over a title");
        }
        if (size.edges() >= 0
                && !List.of(graph.size(), 2 * graph.size(), (long) graph.order())
                        .contains(size.edges())) {
            input.warnings.warn(
                    Warnings.Kind.EDGE_COUNT,
                    size.line(),
                    "the file states " + size.edges() + " edges, but the matrix has " + graph.size());
        }
    }

    /** What was passed over, for the end of a note. */
    String skipped() {
        return title.isEmpty() ? "" : "; skipped the title " + title;
    }

    private void skip(Row row) {
        // A lone number may as well count the matrices of the file.
        StatedSize stated = StatedSize.ofTitle(row);
        boolean words = !StatedSize.ofNumbers(row).isStated();
        size = words ? size.and(stated) : stated;
        title = words && title.isEmpty() ? row.quoted() : title;
    }

    /** Reads titles and column names, and stops on the first row of entries. */
    MatrixShape read() {
        size = StatedSize.NONE;
        List<String> previous = List.of();
        long previousLine = 0;
        while (true) {
            List<String> cells = rows.cells();
            MatrixShape shape = previous.isEmpty() || ColumnNames.isGraphTitle(String.join(" ", previous))
                    ? null
                    : underHeader(previous, cells);
            if (shape != null) {
                return shape;
            }
            boolean forcedHeader = previous.isEmpty() && Boolean.TRUE.equals(input.options.header());
            shape = forcedHeader || statesSize(cells) ? null : withoutHeader(cells);
            if (!previous.isEmpty()) {
                skip(new Row(previousLine, previous));
            }
            if (shape != null) {
                return shape;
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

    /** Whether the row is "N N" or "N M" above a row of N entries. */
    private boolean statesSize(List<String> cells) {
        return cells.size() == 2
                && CellValue.wholeNumber(cells.get(0)) > 2
                && CellValue.wholeNumber(cells.get(1)) >= 0
                && CellValue.wholeNumber(cells.get(0)) == peekRow().cells().size();
    }

    /** A row with a faulty entry must not be passed over as a title. Column names do not repeat. */
    private static void refuseIfMostlyEntries(List<String> cells) {
        long bits = cells.stream()
                .filter(cell -> cell.equals("0") || cell.equals("1"))
                .count();
        for (int column = 1; bits > 2 && 2 * bits > cells.size() && column < cells.size(); column++) {
            if (!MatrixShape.isEntry(cells.get(column))) {
                throw new BadInput("expected a number in the matrix, found " + BadInput.quote(cells.get(column)));
            }
        }
    }

    /** The shape if {@code header} names the columns of the current row, or else null. */
    private @Nullable MatrixShape underHeader(List<String> header, List<String> cells) {
        int first = rows.nextFilled(0);
        int remarks = cells.size() == header.size() && header.contains(cells.get(first))
                ? MatrixShape.remarks(header, cells)
                : 0;
        boolean entriesFollow =
                MatrixShape.areEntries(cells.subList(first + 1, Math.max(first + 1, cells.size() - remarks)));
        int firstName = 0;
        while (header.get(firstName).isEmpty()) {
            firstName++;
        }
        if (entriesFollow && header.contains(cells.get(first))) {
            // The corner cell is empty, a caption, or left out.
            int width = header.indexOf(cells.get(first)) == first ? rows.width() : rows.count();
            boolean noCorner = firstName == first && width > header.size();
            List<String> names = header.subList(Math.min(header.size(), noCorner ? first : first + 1), header.size());
            boolean onlyColumnNames = firstName == first && !noCorner && MatrixShape.isEntry(header.get(first));
            if (!onlyColumnNames && names.contains(cells.get(first))) {
                return MatrixShape.under(names, first + 1, true, cells);
            }
        }
        List<String> names = header.subList(firstName, header.size());
        // A row that is named like a column is a row even with a faulty entry, which must not make it a title.
        boolean namedLikeAColumn = cells.size() == header.size() && names.contains(cells.get(first));
        if ((entriesFollow || namedLikeAColumn) && firstName == first + 1) {
            return MatrixShape.under(names, first + 1, true, cells);
        }
        // R writes no corner cell, and a spreadsheet may have a caption there.
        int corner = header.size() + 1 - cells.size();
        if (entriesFollow
                && firstName == first
                && (corner == 0 || corner == 1)
                && names.size() - corner > 2
                && startsWithRowName(cells, first)) {
            return MatrixShape.under(names.subList(corner, names.size()), first + 1, true, cells);
        }
        boolean fits = names.size() > 1 && firstName == first && cells.size() == header.size();
        return fits && entriesFollow && MatrixShape.isEntry(cells.get(first))
                ? MatrixShape.under(names, first, false, cells)
                : null;
    }

    /** The shape if the current row is the first of a matrix without column names, or else null. */
    private @Nullable MatrixShape withoutHeader(List<String> cells) {
        int first = rows.nextFilled(0);
        int filled = cells.size() - first;
        if (filled == 1) {
            return isPacked(first) ? new MatrixShape(rows.to(first) - rows.from(first), first, false, List.of()) : null;
        }
        if (!MatrixShape.areEntries(cells.subList(first + 1, cells.size()))) {
            return null;
        }
        boolean mayBeHeader = !Boolean.FALSE.equals(input.options.header());
        if (mayBeHeader
                && MatrixShape.countsUp(cells.subList(first + 1, cells.size()))
                && !MatrixShape.isEntry(cells.get(first))) {
            return null;
        }
        if (!MatrixShape.isEntry(cells.get(first))) {
            return filled > 2 ? new MatrixShape(filled - 1, first + 1, true, List.of()) : null;
        }
        List<String> entries = cells.subList(first, cells.size());
        boolean distinct = entries.stream().distinct().count() == filled;
        boolean numbersColumns = (filled > 2 && MatrixShape.countsUp(entries))
                || (first > 0 && distinct && filled > 1)
                || (distinct && MatrixRecogniser.namesColumns(entries, peekRow().cells()));
        return mayBeHeader && numbersColumns && !nextRowMirrors(entries)
                ? null
                : new MatrixShape(filled, first, false, List.of());
    }

    /** Whether a row's first cell is a word, or a number before a zero diagonal that the next row counts on from. */
    private boolean startsWithRowName(List<String> cells, int first) {
        if (!MatrixShape.isEntry(cells.get(first))) {
            return !MatrixShape.countsUp(cells.subList(first + 1, cells.size()));
        }
        long number = CellValue.wholeNumber(cells.get(first));
        return number >= 0
                && CellValue.of(cells.get(first + 1)) == CellValue.ZERO
                && peekRow().cell(first).equals(Long.toString(number + 1));
    }

    /** The next line as a row, which is not consumed. */
    Row peekRow() {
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
}
