package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.names.Mutuality;
import dev.chi.internal.io.nauty.NautySniffer;
import dev.chi.internal.io.words.CellValue;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses by name the tables that hold something else than edges, though their rows may pass for some. */
final class OtherTables {
    private static final Pattern GRAPH6_SIGN = Pattern.compile("[?@^`~\\\\{}]");

    private record Kind(Predicate<Table> test, String message) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    table -> GroupLayout.headerOfMarks(table.rows()) >= 0 && !ColumnNames.namesBothEnds(table.names()),
                    AdjacencyMatrixParser.MARKS_REMEDY),
            new Kind(
                    OtherTables::listsVerticesApart,
                    "the file lists its vertices and its edges apart, under headings or after tags; keep only the edges, or write DIMACS"),
            new Kind(
                    OtherTables::countsStudents,
                    "these rows count the students of each exam, as a Toronto .crs file does; the conflicts are in the .stu file"),
            new Kind(
                    table -> table.data().stream().anyMatch(row -> row.cells().size() > 2) && listsByPosition(table),
                    "each row lists the neighbors of the vertex at its position; start each with that vertex and a colon"),
            new Kind(
                    OtherTables::alternatesCountsAndLists,
                    "rows with a vertex and a count alternate with rows of neighbors, as in a GAL file; write VERTEX: NEIGHBORS on one line"),
            new Kind(
                    table -> IntStream.range(0, 2).allMatch(column -> holdsFractions(table, column))
                            && table.shared(0, 1).size()
                                    < Math.max(1, table.data().size() / 4),
                    "the rows start with measurements, such as coordinates, and not with vertices; keep only the edges"),
            new Kind(
                    table -> IntStream.range(0, 3).anyMatch(column -> holdsGraph6(table, column)),
                    "the rows have graph6 beside other columns; keep only that column"));

    private OtherTables() {}

    static void refuse(Table table) {
        for (Kind kind : KINDS) {
            if (!table.data().isEmpty() && kind.test().test(table)) {
                throw new BadInput(table.line(), kind.message());
            }
        }
    }

    /** As "v 1" does above "e 1 2", and "# nodes" above "# edges". */
    private static boolean listsVerticesApart(Table table) {
        List<Row> tagged = table.rows().stream()
                .filter(row -> row.cell(0).matches("(?i)[vn]|node|vertex"))
                .toList();
        boolean numbersThem = tagged.size() > 2
                && MatrixShape.countsUp(tagged.stream().map(row -> row.cell(1)).toList());
        boolean others = table.data().stream().anyMatch(row -> row.cell(0).matches("(?i)e|edge|\\d++"));
        List<Boolean> headings = table.sample().lines().stream()
                .filter(line -> line.matches("(?i)[#%/ ]++(nodes|vertices|edges|links):?|[^#%/].*"))
                .map(line -> "#%/".indexOf(line.charAt(0)) >= 0)
                .toList();
        boolean twoHeadings = headings.indexOf(true) == 0
                && headings.lastIndexOf(true) > 1
                && Collections.frequency(headings, true) == 2;
        return (numbersThem && others) || twoHeadings;
    }

    private static boolean countsStudents(Table table) {
        return table.sample().extension().equals("crs")
                || (table.data().size() > 2
                        && table.rises(0)
                        && table.isNumeric(1)
                        && table.cells(0).get(0).matches("00\\d++")
                        && table.cells(1).stream().noneMatch(cell -> cell.startsWith("00"))
                        && table.shared(0, 1).isEmpty());
    }

    private static boolean listsByPosition(Table table) {
        List<List<String>> rows = table.data().stream().map(Row::filled).toList();
        return Mutuality.baseByPosition(rows) >= 0
                || (rows.size() > 3 && Mutuality.baseByPosition(rows.subList(1, rows.size())) >= 0);
    }

    private static boolean alternatesCountsAndLists(Table table) {
        List<Row> rows = table.rows();
        Set<String> heads = new HashSet<>();
        for (int i = 1; i + 1 < rows.size(); i += 2) {
            Row row = rows.get(i);
            if (row.cells().size() != 2
                    || !heads.add(row.cell(0))
                    || CellValue.wholeNumber(row.cell(1))
                            != rows.get(i + 1).cells().size()) {
                return false;
            }
        }
        return heads.size() > 2
                && (rows.get(0).cells().size() != 2
                        || table.sample().extension().equals("gal"));
    }

    private static boolean holdsFractions(Table table, int column) {
        return table.isNumeric(column)
                && table.cells(column).stream().anyMatch(cell -> cell.matches("[^eE]*\\.0*+[1-9]\\d*+"));
    }

    /** Short names such as "Ca" and "Eric" are graph6 too, so it takes a character that names do not have. */
    private static boolean holdsGraph6(Table table, int column) {
        List<String> cells =
                Dialect.body(table.data()).stream().map(row -> row.cell(column)).toList();
        return cells.stream()
                        .map(cell -> cell.getBytes(StandardCharsets.UTF_8))
                        .allMatch(bytes -> bytes.length > 1 && NautySniffer.isRecord(bytes, 0, bytes.length))
                && cells.stream().anyMatch(cell -> GRAPH6_SIGN.matcher(cell).find());
    }
}
