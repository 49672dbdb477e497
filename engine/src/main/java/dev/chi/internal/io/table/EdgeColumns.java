package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.words.CellValue;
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

    private static final int WIDEST_SEARCHED = 12;

    /** {@code guessed} tells that nobody said that this is an edge list, so that doubt must be reported. */
    static EdgeColumns of(Preamble preamble, Dialect dialect, boolean guessed) {
        List<Row> data = preamble.data();
        if (CountRow.parse(data.isEmpty() ? List.of() : data.get(0).filled()) != null && data.size() > 1) {
            data = data.subList(1, data.size());
        }
        Row header = preamble.header();
        if (header != null && !onlyNumbersColumns(header)) {
            return named(header, data, guessed);
        }
        if (!data.isEmpty() && data.stream().allMatch(row -> CONNECTORS.contains(row.cell(1)))) {
            return new EdgeColumns(0, 2, guessed ? 3 : Integer.MAX_VALUE, false);
        }
        int[] used = usedColumns(header == null ? data : List.of(header));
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

    /** The columns that the user named or numbered. */
    static EdgeColumns chosen(List<String> columns, @Nullable Row header) {
        return new EdgeColumns(find(columns.get(0), header), find(columns.get(1), header), Integer.MAX_VALUE, false);
    }

    private static int find(String column, @Nullable Row header) {
        long number = CellValue.wholeNumber(column);
        if (number > 0) {
            return (int) Math.min(number - 1, 1 << 30);
        }
        int found = header == null ? -1 : ColumnNames.column(header.cells(), column);
        if (found < 0) {
            throw new BadInput(
                    header == null ? 0 : header.line(),
                    "no header has the columns that --columns names, such as " + BadInput.quote(column));
        }
        return found;
    }

    /** "V1, V2, V3" says nothing of what the third column holds. */
    private static boolean onlyNumbersColumns(Row header) {
        ColumnNames.Series series = ColumnNames.series(header.cells());
        return series.start() == 0 && series.length() > 2 && !series.holdsItems();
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
        int[] pair = likeliestPair(names, data);
        for (int column = 0; guessed && column < Math.min(names.size(), WIDEST_SEARCHED); column++) {
            if (column != pair[0]
                    && column != pair[1]
                    && (sharesWords(data, column, pair[0]) || sharesWords(data, column, pair[1]))) {
                throw ambiguous(header.line(), header.filled().size(), header.quoted());
            }
        }
        return new EdgeColumns(pair[0], pair[1], guessed ? names.size() : Integer.MAX_VALUE, false);
    }

    /** The two ends of an edge are columns with like names, or else columns that have vertices in common. */
    private static int[] likeliestPair(List<String> names, List<Row> data) {
        int[] used = usedColumns(List.of(new Row(0, names)));
        int skip = used.length > 2 && ColumnNames.labelsRows(names.get(used[0])) ? 1 : 0;
        int source = used[skip];
        int target = used.length < 2 ? source + 1 : used[skip + 1];
        ColumnNames.Series series = ColumnNames.series(names);
        boolean related = !shared(data, source, target).isEmpty();
        if (series.length() > 0 && (series.holdsItems() || series.start() <= target || !related)) {
            return new int[] {series.start(), series.start() + 1};
        }
        for (int column = 0; !related && column < Math.min(names.size(), WIDEST_SEARCHED); column++) {
            for (int other = column + 1; other < Math.min(names.size(), WIDEST_SEARCHED); other++) {
                if (sharesWords(data, column, other)) {
                    return new int[] {column, other};
                }
            }
        }
        return new int[] {source, target};
    }

    private static Set<String> shared(List<Row> data, int column, int other) {
        Set<String> cells = data.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
        return data.stream()
                .map(row -> row.cell(other))
                .filter(cell -> !cell.isEmpty() && cells.contains(cell))
                .collect(Collectors.toSet());
    }

    /** Numbers do not count, since weights and row numbers match vertices by chance. */
    private static boolean sharesWords(List<Row> data, int column, int other) {
        return shared(data, column, other).stream()
                .anyMatch(cell -> !CellValue.ofEntry(cell).isNumber());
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

    static BadInput ambiguous(long line, int cells, String quotedRow) {
        return new BadInput(
                line,
                "expected two names, found " + cells + " (" + quotedRow + "); say what a row means with --input-format"
                        + " groups, adjacency-list, adjacency-matrix or edge-list, or give --columns or --separator");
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
