package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a source, split and with their titles and header found: what each recogniser judges. */
record Table(LineInput input, Sample sample, Dialect dialect, Preamble preamble) {
    /** {@code ragged} tells that rows may have any number of cells. */
    static Table of(LineInput input, Sample sample, boolean ragged) {
        Dialect dialect = Dialect.detect(sample, input.options, ragged);
        Table table =
                new Table(input, sample, dialect, Preamble.find(sample.rows(dialect), dialect, input.options, ragged));
        return table.lacksCorner() ? new Table(input, sample, dialect, table.preamble.withEmptyCorner()) : table;
    }

    ReadOptions options() {
        return input.options;
    }

    /** Whether nobody has said what the rows mean, so that the reading needs evidence. */
    boolean isGuessed() {
        return options().format() == InputFormat.AUTO;
    }

    /** The names of the columns, or none. */
    List<String> names() {
        Row header = preamble.header();
        return header == null ? List.of() : header.cells();
    }

    String name(int column) {
        return column < names().size() ? names().get(column) : "";
    }

    List<Row> data() {
        return preamble.data();
    }

    /** Every sampled row, with the titles and the header. */
    List<Row> rows() {
        return Stream.concat(preamble.skipped().stream(), data().stream()).toList();
    }

    /** The line of the header, or else of the first row. */
    long line() {
        Row header = preamble.header();
        return header != null
                ? header.line()
                : data().isEmpty() ? 0 : data().get(0).line();
    }

    /** The cells of a column that are not empty. */
    List<String> cells(int column) {
        return data().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    boolean isNumeric(int column) {
        return cells(column).stream().allMatch(cell -> CellValue.of(cell).isNumber());
    }

    Set<String> shared(int column, int other) {
        Set<String> shared = new HashSet<>(cells(column));
        shared.retainAll(new HashSet<>(cells(other)));
        return shared;
    }

    /** Numbers and marks do not count, since weights and row numbers match vertices by chance. */
    boolean sharesWords(int column, int other) {
        return shared(column, other).stream()
                .anyMatch(cell -> !CellValue.ofEntry(cell).isNumber() && !CellValue.isMissing(cell));
    }

    boolean hasLoop(int column, int other) {
        return data().stream()
                .anyMatch(row -> !row.cell(column).isEmpty() && row.cell(column).equals(row.cell(other)));
    }

    /** Whether two columns say the same in other words, as a code and its name do. */
    boolean areEquivalent(int column, int other) {
        long pairs = data().stream()
                .map(row -> List.of(row.cell(column), row.cell(other)))
                .distinct()
                .count();
        return IntStream.of(column, other)
                .allMatch(one ->
                        data().stream().map(row -> row.cell(one)).distinct().count() == pairs);
    }

    /** Whether a column holds whole numbers that only rise, as row numbers do. */
    boolean rises(int column) {
        long previous = -1;
        for (Row row : data()) {
            long number = CellValue.wholeNumber(row.cell(column));
            if (number <= previous) {
                return false;
            }
            previous = number;
        }
        return true;
    }

    /** Whether the first of some columns of numbers is better explained as row numbers than as an end of each edge. */
    boolean seemsIndexed() {
        if (data().size() < 2
                || !rises(0)
                || hasLoop(1, 2)
                || data().stream().anyMatch(row -> row.cell(2).isEmpty())) {
            return false;
        }
        Set<Set<String>> edges =
                data().stream().map(row -> Set.of(row.cell(1), row.cell(2))).collect(Collectors.toSet());
        long vertices = edges.stream().flatMap(Set::stream).distinct().count();
        // Weights would not make a graph with cycles and without a loop or a repeated edge.
        boolean simple = edges.size() == data().size() && vertices < edges.size();
        return hasRowNamesInQuotes() || (!shared(1, 2).isEmpty() && (hasLoop(0, 1) || simple));
    }

    private boolean hasRowNamesInQuotes() {
        return sample.content().get(sample.content().size() - 1).matches("\"\\d++\"[\\s,;]++\\d.*");
    }

    /** R and pandas leave the column of row numbers out of the header. */
    private boolean lacksCorner() {
        int width = names().size();
        if (width < 2
                || data().isEmpty()
                || !rises(0)
                || data().stream().anyMatch(row -> row.cells().size() != width + 1)) {
            return false;
        }
        if (name(width - 1).endsWith("s") && Role.of(name(width - 1)) != Role.OTHER && width == 2) {
            return false;
        }
        boolean indented = new String(sample.bytes(), StandardCharsets.ISO_8859_1).startsWith("  ");
        // A path or a cycle with weights has the numbers of its rows in its first column, too.
        boolean path = data().subList(0, data().size() - 1).stream()
                .allMatch(row -> CellValue.wholeNumber(row.cell(1)) == CellValue.wholeNumber(row.cell(0)) + 1);
        boolean fromOne = data().get(0).cell(0).equals("1")
                && data().get(data().size() - 1).cell(0).equals(Integer.toString(data().size()));
        return !isNumeric(1)
                || !isNumeric(2)
                || hasRowNamesInQuotes()
                || indented
                || seemsIndexed()
                || (fromOne && !path);
    }

    /** The two columns that the options name or number, or none. */
    List<Integer> chosen() {
        return options().columns().stream().map(this::column).toList();
    }

    private int column(String chosen) {
        long number = CellValue.wholeNumber(chosen);
        int found = number > 0 ? (int) Math.min(number - 1, 1 << 30) : ColumnNames.column(names(), chosen);
        if (found < 0) {
            throw new BadInput(
                    names().isEmpty() ? 0 : line(),
                    "no header has the columns that --columns names, such as " + BadInput.quote(chosen));
        }
        return found;
    }

    /** A column as a message names it. */
    String describe(int column) {
        return name(column).isEmpty() ? "column " + (column + 1) : BadInput.quote(name(column));
    }

    static String columnsOption(int first, int second) {
        return "--columns " + (first + 1) + "," + (second + 1);
    }
}
