package dev.chi.format;

import dev.chi.format.Sample.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of an edge list hold the two vertices, and what else a row may have.
 *
 * @param source the first vertex's column; with {@code target}, -1 for the first two cells that are not empty
 * @param width the most cells that a row may have before the table stops looking like an edge list
 * @param weightsOnly whether further cells must be numbers or NetworkX attributes
 */
record EdgeColumns(int source, int target, int width, boolean weightsOnly) {
    private static final Set<String> CONNECTORS = Set.of("-", "--", "->", "<->", "=>", "\u2013", "\u2014", "\u2192");
    private static final Set<String> LISTS = Set.of("neighbors", "neighbours", "conflicts", "conflictswith", "clashes");

    /** {@code guessed} tells that nobody said that this is an edge list, so that doubt must be reported. */
    static EdgeColumns of(Preamble preamble, Dialect dialect, boolean guessed) {
        List<Row> data = preamble.data();
        if (CountRow.parse(data.isEmpty() ? List.of() : data.get(0).filled()) != null && data.size() > 1) {
            data = data.subList(1, data.size());
        }
        Row header = preamble.header();
        if (header != null) {
            return named(header, data, guessed);
        }
        if (!data.isEmpty() && data.stream().allMatch(row -> CONNECTORS.contains(row.cell(1)))) {
            return new EdgeColumns(0, 2, guessed ? 3 : Integer.MAX_VALUE, false);
        }
        int[] used = usedColumns(data);
        boolean aligned = dialect.separator() == '\t' || used.length < 2;
        int source = aligned ? -1 : used[0];
        int target = aligned ? -1 : used[1];
        if (!guessed) {
            return new EdgeColumns(source, target, Integer.MAX_VALUE, false);
        }
        refuseIfRaggedNumbers(data);
        int most = data.stream().mapToInt(row -> row.filled().size()).max().orElse(2);
        boolean numbered =
                data.stream().allMatch(row -> CellValue.of(row.filled().get(0)).isNumber());
        return new EdgeColumns(source, target, numbered ? Math.min(most, 4) : 4, true);
    }

    private static EdgeColumns named(Row header, List<Row> data, boolean guessed) {
        List<String> names = header.cells();
        int source = ColumnNames.sourceColumn(names);
        int target = ColumnNames.targetColumn(names);
        if (source >= 0 && target >= 0) {
            // R leaves the column of row names out of the header.
            boolean rowNames = !data.isEmpty()
                    && IntStream.range(0, data.size())
                            .allMatch(i -> data.get(i).cells().size() == names.size() + 1
                                    && data.get(i).cell(0).equals(Integer.toString(i + 1)));
            int shift = rowNames ? 1 : 0;
            int width = data.stream().allMatch(row -> row.cells().size() > names.size()) ? 1 : 0;
            return new EdgeColumns(
                    source + shift, target + shift, guessed ? names.size() + width : Integer.MAX_VALUE, false);
        }
        ColumnNames.Series series = ColumnNames.series(names);
        int[] used = usedColumns(List.of(header));
        int skip = used.length > 2 && ColumnNames.labelsRows(names.get(used[0])) ? 1 : 0;
        source = series.length() > 0 ? series.start() : used[skip];
        target = series.length() > 0 || used.length < 2 ? source + 1 : used[skip + 1];
        if (guessed) {
            refuseIfListsInCells(header, data, source, target);
        }
        return new EdgeColumns(source, target, guessed ? names.size() : Integer.MAX_VALUE, false);
    }

    private static int[] usedColumns(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .limit(3)
                .toArray();
    }

    /** "1 2 3" above "3 4" may be groups, adjacency lists, or edges of which some have weights. */
    private static void refuseIfRaggedNumbers(List<Row> data) {
        boolean wholeNumbers =
                data.stream().flatMap(row -> row.filled().stream()).allMatch(cell -> CellValue.wholeNumber(cell) >= 0);
        Row widest = null;
        boolean ragged = false;
        for (Row row : data) {
            ragged |= widest != null && row.filled().size() != widest.filled().size();
            widest = widest == null || row.filled().size() > widest.filled().size() ? row : widest;
        }
        if (wholeNumbers && ragged && widest != null && widest.filled().size() > 2) {
            throw ambiguous(widest.line(), widest.filled().size(), widest.quoted());
        }
    }

    private static void refuseIfListsInCells(Row header, List<Row> data, int source, int target) {
        Set<String> vertices = data.stream().map(row -> row.cell(source)).collect(Collectors.toSet());
        for (Row row : data) {
            String cell = row.cell(target);
            if (LISTS.contains(ColumnNames.bare(header.cell(target)))
                    && !vertices.contains(cell)
                    && Arrays.stream(cell.split("[,;| ]++")).anyMatch(vertices::contains)) {
                throw new BadInput(
                        row.line(),
                        BadInput.quote(cell) + " looks like several names in one cell; give each a cell and use"
                                + " --input-format adjacency-list, or use --input-format edge-list if it is one name");
            }
        }
    }

    static BadInput ambiguous(long line, int cells, String quotedRow) {
        return new BadInput(
                line,
                "expected two names, found " + cells + " (" + quotedRow + "); say what a row means with --input-format"
                        + " edge-list, groups, adjacency-list or adjacency-matrix, or how it splits with --separator");
    }

    /** A first row that may give the number of vertices and edges: "N", "N M" or "N N M". M is -1 if it is absent. */
    record CountRow(long vertices, long edges) {
        static @Nullable CountRow parse(List<String> cells) {
            long[] numbers =
                    cells.stream().limit(4).mapToLong(CellValue::wholeNumber).toArray();
            if (numbers.length == 0
                    || numbers.length > 3
                    || Arrays.stream(numbers).anyMatch(number -> number < 0)
                    || (numbers.length == 3 && numbers[0] != numbers[1])) {
                return null;
            }
            return new CountRow(numbers[0], numbers.length == 1 ? -1 : numbers[numbers.length - 1]);
        }
    }
}
