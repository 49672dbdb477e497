package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.cells.Guard;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A square of entries, in which any but a zero or a "no" is an edge. Its rows, its columns, both or neither are named. */
final class Matrix {
    private final Table table;
    private final int order;

    /** By vertex, its column and its row. */
    private final int[] columns;

    private final int[] rows;
    private final @Nullable List<String> labels;

    /** How often each entry other than a yes or a no stands off the diagonal. The longest number comes last. */
    private final TreeMap<String, Integer> others =
            new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

    private boolean symmetric = true;
    private boolean loops;

    private Matrix(Table table, List<Integer> columns, IntStream rows, @Nullable List<String> labels) {
        this.table = table;
        this.order = columns.size();
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        this.rows = rows.toArray();
        this.labels = labels == null ? null : labels.stream().map(Guard::remove).toList();
        for (int u = 0; u < order; u++) {
            loops |= isLoop(u);
            for (int v = 0; v < order; v++) {
                CellValue value = entry(u, v);
                boolean mark = value == CellValue.ZERO || value == CellValue.ONE;
                symmetric &= id(u, v) == id(v, u) || (mark && value == entry(v, u));
                if (u != v && !mark) {
                    others.merge(table.grid.text(id(u, v)), 1, Integer::sum);
                }
            }
        }
    }

    /** The matrix that the table is, or that the options say it is; or null. */
    static @Nullable Matrix find(Table table) {
        boolean asked = table.format == InputFormat.ADJACENCY_MATRIX;
        if (!asked && (!table.isGuessed() || !table.options.columns().isEmpty() || table.size() == 0)) {
            return null;
        }
        List<Integer> used = table.options.columns().stream()
                .flatMap(side -> Side.parse(side, table.header, table.width).columns().stream())
                .toList();
        if (used.isEmpty()) {
            IntStream all = IntStream.range(0, table.width)
                    .dropWhile(column ->
                            table.name(column).isEmpty() && !table.anyRow(row -> table.at(row, column) != Grid.EMPTY));
            used = all.boxed().toList();
        }
        Matrix found = byNames(table, used, 0);
        found = found != null ? found : byNames(table, used, 1);
        found = found != null
                ? found
                : byPosition(
                        table,
                        used.stream()
                                .filter(column -> !Heading.isTotal(table.name(column)))
                                .toList(),
                        asked);
        if (found == null && (asked || (table.width > 3 && table.isBinary()))) {
            String shape = Warnings.count(table.size(), "row") + " and " + Warnings.count(used.size(), "column");
            List<Answer> answers = List.of(
                    new Answer("an adjacency matrix", given -> given.withFormat(InputFormat.ADJACENCY_MATRIX)),
                    new Answer("columns that share a row conflict", given -> given.withFormat(InputFormat.GROUPS)),
                    new Answer(
                            "rows that share a column conflict",
                            given -> given.withFormat(InputFormat.GROUPS).withTranspose(true)));
            throw new Doubt(
                    table.line(),
                    "the matrix of " + shape + " is truncated, not square or not symmetric",
                    asked ? List.of() : answers);
        }
        return found;
    }

    /** Most rows are named as columns are, in any order. Then all must be, and any other column must hold remarks. */
    private static @Nullable Matrix byNames(Table table, List<Integer> used, int margin) {
        if (table.header.isEmpty() || margin + 1 >= used.size() || table.size() > 2 * used.size()) {
            return null;
        }
        Column names = table.column(used.get(margin));
        Map<String, Integer> rowOf = new HashMap<>();
        IntStream.range(0, table.size())
                .forEach(row -> rowOf.put(VertexNames.loose(table.text(row, names.index)), row));
        IntStream.range(0, table.size()).forEach(row -> rowOf.put("=" + table.text(row, names.index), row));
        Map<Integer, Integer> matched = new TreeMap<>();
        for (int column : used.subList(margin + 1, used.size())) {
            String name = table.name(column);
            matched.compute(
                    column,
                    (same, none) ->
                            name.isEmpty() ? null : rowOf.getOrDefault("=" + name, rowOf.get(VertexNames.loose(name))));
        }
        List<Integer> columns = List.copyOf(matched.keySet());
        Matrix matrix = new Matrix(
                table,
                columns,
                matched.values().stream().mapToInt(row -> row),
                columns.stream().map(table::name).toList());
        Set<Integer> paired = Set.copyOf(matched.values());
        boolean whole = paired.size() == table.size() && matrix.order == table.size();
        boolean chance = names.numeric
                && (!whole || matrix.words() > 0 || !matrix.isEvident() || (matrix.order < 3 && matrix.loops));
        if (2 * matrix.order <= table.size() || matrix.words() > 2 || chance) {
            return null;
        }
        Stream<String> rowless = table
                .columns(column -> column.index > columns.get(0)
                        && !Heading.isTotal(column.name)
                        && table.options.columns().isEmpty()
                        && !matched.containsKey(column.index)
                        && !column.is(Heading.REMARK)
                        && column.any(cell -> CellValue.ofEntry(cell).isNumber()))
                .stream()
                .map(column -> column.name);
        Stream<String> columnless = IntStream.range(0, table.size())
                .filter(row -> !paired.contains(row))
                .mapToObj(row -> table.text(row, names.index));
        String lone =
                Stream.concat(columnless, rowless).limit(2).map(BadInput::quote).collect(Collectors.joining(", "));
        if (!whole || !lone.isEmpty()) {
            throw new Doubt(
                    table.line(),
                    "a row or a column of the matrix has no partner of its name"
                            + (lone.isEmpty() ? "" : " (" + lone + ")") + "; is it truncated?");
        }
        return matrix;
    }

    /** As many columns as rows. Without names in common, only the entries can show that row i is column i. */
    private static @Nullable Matrix byPosition(Table table, List<Integer> used, boolean asked) {
        int order = table.size();
        boolean named = used.size() == order + 1 && table.column(used.get(0)).isUnique();
        if (!named && (used.isEmpty() || used.size() != order || table.anyRow(row -> table.has(row, Trait.LABELLED)))) {
            return null;
        }
        List<Integer> columns = used.subList(named ? 1 : 0, used.size());
        List<String> labels = named
                ? IntStream.range(0, order)
                        .mapToObj(row -> table.text(row, used.get(0)))
                        .toList()
                : null;
        labels = table.header.isEmpty()
                ? labels
                : columns.stream().map(table::name).toList();
        Matrix matrix = new Matrix(table, columns, IntStream.range(0, order), labels);
        boolean evident = matrix.isEvident()
                && matrix.words() < Math.max(1, Math.min(order - 1, 3))
                && (matrix.others.isEmpty() || !matrix.hasShortRow());
        if (table.isHeaded()) {
            // Students and exams may be as many by chance, but then hardly agree so well.
            evident &= matrix.symmetric
                    && !matrix.loops
                    && (!named
                            || (table.column(used.get(0)).isIndex()
                                    && !table.column(used.get(0)).heading.isPerson()));
        }
        boolean tiny = order < 3
                && (named
                        || !table.header.isEmpty()
                        || !matrix.symmetric
                        || !matrix.others.isEmpty()
                        || !table.column(used.get(0)).isMarks());
        return asked || (evident && !tiny && (matrix.symmetric || !named || order > 4)) ? matrix : null;
    }

    /** Symmetry or an empty diagonal shows a matrix. Three rows with weights need both, since they may be edges. */
    private boolean isEvident() {
        return (order > 3 || others.isEmpty()) ? (symmetric || !loops) : (symmetric && !loops);
    }

    private long lineOf(String cell) {
        return table.line(IntStream.range(0, order)
                .filter(row -> table.row(row).cells().contains(cell))
                .findFirst()
                .orElse(0));
    }

    private long words() {
        return others.keySet().stream()
                .filter(cell -> !CellValue.of(cell).isNumber())
                .count();
    }

    private int id(int u, int v) {
        return table.at(rows[u], columns[v]);
    }

    private CellValue entry(int u, int v) {
        return table.grid.entry(id(u, v));
    }

    /** A mark on the diagonal only crosses that cell out. */
    private boolean isLoop(int v) {
        return table.grid.isNumber(id(v, v)) && entry(v, v) != CellValue.ZERO;
    }

    private boolean hasShortRow() {
        return IntStream.range(0, order).anyMatch(this::isShort);
    }

    /** A row of numbers has all its entries, or stops at the diagonal under names. */
    private boolean isShort(int u) {
        int length = table.width(rows[u]) - columns[0];
        boolean triangle = !table.header.isEmpty() && (length == u || length == u + 1);
        boolean marks = !table.grid.isNumber(table.at(rows[u], table.width(rows[u]) - 1));
        return length < order && !triangle && (table.grid.isSpaced() || !(marks || table.has(rows[u], Trait.PADDED)));
    }

    Entry.Parsed build() {
        LineInput input = table.input;
        check();
        GraphBuilder builder = Graph.builder(order);
        ParallelEdges parallel = new ParallelEdges(input.limits);
        long[] sides = new long[2];
        for (int u = 0; u < order; u++) {
            for (int v = 0; v < order; v++) {
                if (u != v && entry(u, v) != CellValue.ZERO) {
                    sides[u < v ? 0 : 1]++;
                    input.limits.checkEdges(sides[0] + sides[1]);
                    builder.addEdge(u, v);
                    // A whole number may count the edges between the two.
                    for (long i = Math.min(2, CellValue.wholeNumber(table.grid.text(id(u, v)))); i > 0; i--) {
                        parallel.arc(u, v);
                    }
                }
            }
        }
        Graph graph = builder.build();
        doubtEntries(2 * graph.size() == order * (order - 1L));
        parallel.check(table.line(), v -> labels == null ? Integer.toString(v + 1) : labels.get(v));
        if (loops) {
            input.warnings.loop(table.line());
        }
        if (!others.isEmpty()) {
            input.warnings.weight(table.line());
        }
        if (sides[0] > 0 && sides[1] > 0 && sides[0] + sides[1] != 2 * graph.size()) {
            input.warnings.direction(table.line());
        }
        Builder.note(table, "an adjacency matrix of " + Warnings.count(order, "row"));
        return new Entry.Parsed(table.line(), graph, labels, null);
    }

    private void check() {
        table.input.limits.checkVertices(order);
        StatedSize size = table.frame.size;
        if (size.vertices() >= 0 && size.vertices() != order) {
            throw new BadInput(
                    size.line(), "the file states " + size.vertices() + " vertices, but the matrix has " + order);
        }
        if (labels != null && (labels.contains("") || Set.copyOf(labels).size() < order)) {
            throw new BadInput(table.line(), "each column of the matrix needs a name of its own");
        }
        IntStream.range(0, order).filter(this::isShort).limit(1).forEach(u -> {
            throw new BadInput(table.line(rows[u]), "expected " + order + " entries in each row of the matrix");
        });
    }

    /**
     * A word, -1 or 999 may stand for no edge. So may the largest number, if it is repeated and leaves no pair out. Where every pair
     * has a weight of its own, as with distances, the edges are probably those within a threshold.
     */
    private void doubtEntries(boolean complete) {
        others.forEach((cell, uses) -> {
            boolean extreme = cell.matches("-1([.,]0*+)?|9{3,}+")
                    || (complete && uses > 2 && uses < order * (order - 1L) && cell.equals(others.lastKey()));
            if (Cell.isError(cell)) {
                throw new BadInput(lineOf(cell), Cell.explainError(cell));
            } else if ((extreme || !CellValue.of(cell).isNumber())
                    && !table.options.empty().contains("")) {
                throw Suspects.empty(lineOf(cell), List.of(cell), "an edge");
            }
        });
        if (complete && order > 4 && others.size() > 2 && !table.options.empty().contains("")) {
            throw new Doubt(
                    table.line(),
                    "every pair has a weight, so all would conflict; for a threshold, put 0 where there is no edge",
                    new Answer(
                            "every weight is an edge",
                            given -> given.withEmpty(Doubt.plus(given.empty(), List.of("")))));
        }
    }
}
