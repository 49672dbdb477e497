package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.nauty.NautySniffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Refuses the tables that would pass for an edge list and give the wrong graph, unless the user says that they are one. */
final class FalseEdges {
    private static final Pattern CONNECTED = Pattern.compile("\\S\\s*+(->|<->|\\s--\\s)\\s*+\\S");
    private static final Pattern KEY_AND_LABEL = Pattern.compile("(node|vertex)?id (node|vertex)?(label|name)");
    private static final Pattern GRAPH6_SIGN = Pattern.compile("[?@^`~\\\\{}]");

    private FalseEdges() {}

    static void refuse(Preamble preamble, EdgeColumns columns) {
        List<Row> data = preamble.data();
        int source = Math.max(0, columns.source());
        int target = Math.max(source + 1, columns.target());
        Row header = preamble.header();
        if (header != null
                && KEY_AND_LABEL
                        .matcher(ColumnNames.bare(header.cell(source)) + " " + ColumnNames.bare(header.cell(target)))
                        .matches()) {
            throw refusal(header, "heads a table of vertices, not of edges");
        }
        if (data.isEmpty()) {
            return;
        }
        if (most(data, row -> isUnbalanced(row.cell(source)) && isUnbalanced(row.cell(target)))) {
            throw refusal(data.get(0), "splits inside brackets; write just two names on each row");
        }
        if (most(data, row -> CONNECTED.matcher(row.cell(source)).find())) {
            throw refusal(data.get(0), "has an arrow within a name; write one edge on each row");
        }
        if (holdsGraph6(data, source) || holdsGraph6(data, target)) {
            throw refusal(data.get(0), "has graph6 beside other columns; keep only that column");
        }
        boolean announced = header != null
                && ColumnNames.holdsNeighbors(header.cell(target))
                && !ColumnNames.namesBothEnds(header.cells());
        refuseLists(data, target, ListCells.separator(data, source, target, announced));
        refuseLists(data, source, ListCells.separator(data, target, source, false));
    }

    private static void refuseLists(List<Row> data, int column, char withinCells) {
        for (Row row : data) {
            if (ListCells.split(row.cell(column), withinCells).size() > 1) {
                throw refusal(row, "has several names in one cell; use --input-format adjacency-list or groups");
            }
        }
    }

    private static BadInput refusal(Row row, String cause) {
        return new BadInput(
                row.line(), row.quoted() + " " + cause + " (--input-format edge-list reads the rows as they are)");
    }

    private static boolean most(List<Row> rows, Predicate<Row> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }

    private static boolean isUnbalanced(String cell) {
        return cell.chars()
                        .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
                        .sum()
                != 0;
    }

    /** Short names such as "Ca" and "Eric" are graph6 too, so it takes a character that names do not have. */
    private static boolean holdsGraph6(List<Row> data, int column) {
        List<String> cells =
                Dialect.body(data).stream().map(row -> row.cell(column)).toList();
        return cells.stream()
                        .map(cell -> cell.getBytes(StandardCharsets.UTF_8))
                        .allMatch(bytes -> bytes.length > 1 && NautySniffer.isRecord(bytes, 0, bytes.length))
                && cells.stream().anyMatch(cell -> GRAPH6_SIGN.matcher(cell).find());
    }
}
