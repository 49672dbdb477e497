package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.words.CellValue;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Recognises an adjacency matrix, which when it is small has the shape of a weighted edge list. */
final class MatrixRecogniser {

    private MatrixRecogniser() {}

    static Optional<Candidate> recognise(Table table) {
        boolean dashes = table.data().size() > 3
                && table.data().stream()
                        .allMatch(row -> row.cells().size() == 3 && row.cell(1).equals("-"));
        return !dashes && isMatrix(table.sample().rows(dialect(table)))
                ? Optional.of(new Candidate(
                        Candidate.Evidence.SIZE, "a matrix (--input-format adjacency-matrix)", () -> parser(table)))
                : Optional.empty();
    }

    static Parser parser(Table table) {
        return new AdjacencyMatrixParser(table.input(), dialect(table));
    }

    /** What ends every row may be the entries of the last column. */
    private static Dialect dialect(Table table) {
        String mark = table.dialect().terminator();
        boolean attached =
                mark.equals(".") && table.sample().content().stream().anyMatch(line -> line.matches(".*\\w\\."));
        return MatrixShape.isEntry(mark) && !attached ? table.dialect().withoutTerminator() : table.dialect();
    }

    private static boolean isMatrix(List<Row> rows) {
        for (int top = 0; top < Math.min(rows.size(), Dialect.MAX_TITLES); top++) {
            List<Row> table = rows.subList(top, rows.size());
            if (ColumnNames.namesBothEnds(table.get(0).cells())) {
                return isLabelled(table);
            }
            if (isIndexedPairs(table)) {
                return false;
            }
            if (isLabelled(table)
                    || isPacked(table)
                    || isBare(table, 0)
                    || hasOnlyRowNames(table)
                    || hasUnlikeNames(table)) {
                return true;
            }
            List<String> cells = table.get(0).filled();
            if (cells.size() > 1 && areNumbers(cells)) {
                if (StatedSize.ofNumbers(table.get(0)).vertices() == table.size() - 1
                        && table.size() > 3
                        && table.get(1).cells().size() == table.size() - 1) {
                    return isBare(table.subList(1, table.size()), 0);
                }
                // Not a title, but it may number the columns.
                return table.size() > 1
                        && (MatrixShape.countsUp(cells)
                                || namesColumns(cells, table.get(1).cells()))
                        && cells.size() > 2
                        && table.get(1).cells().size() == cells.size()
                        && isBare(table.subList(1, table.size()), 0);
            }
        }
        return false;
    }

    /** Whether different numbers, in any order, stand above a row of bits, or above the row of the first of them. */
    static boolean namesColumns(List<String> cells, List<String> next) {
        return cells.size() > EdgeColumns.WIDEST_ROW
                && new HashSet<>(cells).size() == cells.size()
                && (next.size() == cells.size()
                        ? isBinary(next)
                        : next.size() == cells.size() + 1 && next.get(0).equals(cells.get(0)));
    }

    /** pandas numbers the rows and the columns of an edge list alike, but its rows go on. */
    private static boolean isIndexedPairs(List<Row> table) {
        List<String> header = table.get(0).cells();
        return header.size() > 2
                && header.size() <= EdgeColumns.WIDEST_ROW
                && header.equals(List.of("", "0", "1", "2").subList(0, header.size()))
                && table.size() > 1
                && (table.size() > header.size()
                        ? table.get(header.size()).cell(0).equals(Integer.toString(header.size() - 1))
                        : table.size() < header.size() || !isBare(table.subList(1, table.size()), 1));
    }

    /** Column names above rows that start with those names and go on with entries. */
    private static boolean isLabelled(List<Row> table) {
        List<String> header = table.get(0).cells();
        if (table.size() < 2 || header.size() < 2) {
            return false;
        }
        if (header.size() == 2 && header.get(0).isEmpty() && table.size() == 2) {
            return table.get(1).cells().equals(List.of(header.get(1), "0"));
        }
        boolean numeric = areNumbers(header);
        if (numeric && (table.get(1).cells().size() != header.size() + 1 || table.size() < 3)) {
            return false;
        }
        var names = new HashSet<>(header);
        int remarks = header.size() > 3 && table.get(1).cells().size() <= header.size()
                ? MatrixShape.remarks(header, table.get(1).cells())
                : 0;
        List<Row> rows = table.subList(1, Math.min(table.size(), Math.max(3, header.size() - remarks)));
        int margin = margin(rows.get(0));
        boolean named = rows.stream()
                .allMatch(row -> !row.cell(margin).isEmpty()
                        && names.remove(row.cell(margin))
                        && row.cells().stream()
                                .limit(remarks > 0 ? header.size() - remarks : Long.MAX_VALUE)
                                .skip(margin + 1L)
                                .allMatch(MatrixShape::isEntry));
        // Under a header of two cells, "a b / a 1 / b 2" is an edge list.
        return named
                && (rows.size() > 1 || header.get(0).isEmpty())
                && (header.size() > 2 || rows.get(0).cells().size() > 2)
                && (!numeric || rows.stream().allMatch(row -> row.cells().size() == header.size() + 1));
    }

    /** Column names above rows that are numbered or named in another way, as R's "V1" is above its "1". */
    private static boolean hasUnlikeNames(List<Row> table) {
        List<String> header = table.get(0).cells();
        return table.size() > 3
                && table.get(1).cells().size() > 3
                && (header.get(0).isEmpty() || !areNumbers(header))
                && table.get(1).cells().size() - header.size() <= 1
                && table.get(1).cells().size() >= header.size()
                && isBare(table.subList(1, table.size()), 1);
    }

    private static int margin(Row row) {
        int margin = 0;
        while (row.cell(margin).isEmpty()) {
            margin++;
        }
        return margin;
    }

    /** Rows such as {@code 010011}, or the single entry 0. */
    private static boolean isPacked(List<Row> table) {
        List<String> first = table.get(0).cells();
        return first.size() == 1
                && first.get(0).matches("[01]{2,}+|0")
                && (first.get(0).length() > 1 || table.size() == 1 || isBare(table.subList(1, table.size()), 0));
    }

    private static boolean hasOnlyRowNames(List<Row> table) {
        return table.get(0).cells().size() > 3
                && table.stream()
                        .limit(3)
                        .noneMatch(row -> CellValue.of(row.cell(0)).isNumber())
                && isBare(table, 1);
    }

    /** Whether the entries from the given column on could be nothing but a matrix. */
    private static boolean isBare(List<Row> table, int firstColumn) {
        int margin = Math.max(firstColumn, margin(table.get(0)));
        int order = table.get(0).cells().size() - margin;
        List<List<String>> square = table.stream()
                .limit(Math.max(order, 0))
                .map(row -> row.cells()
                        .subList(
                                Math.min(margin, row.cells().size()),
                                row.cells().size()))
                .toList();
        if (order < 2 || !square.get(0).stream().allMatch(MatrixShape::isEntry)) {
            return false;
        }
        if (order > EdgeColumns.WIDEST_ROW) {
            return isBinary(square.get(0))
                    || (hasZeroDiagonal(square) && square.size() > 1)
                    || (square.size() > 3
                            && square.stream().allMatch(row -> row.size() == order)
                            && isSymmetric(square));
        }
        boolean sameWidth = square.stream().allMatch(row -> row.size() == order);
        if (order == 2 && table.size() > 2 && table.get(2).cells().size() == order + margin) {
            return false;
        }
        boolean binary = table.stream()
                .filter(row -> row.cells().size() == order + margin)
                .allMatch(row -> isBinary(row.cells().subList(margin, order + margin)));
        return (binary && square.size() > 1 && (sameWidth || order > 2))
                || (sameWidth
                        && square.size() == order
                        && isSymmetric(square)
                        && (hasZeroDiagonal(square) || (table.size() == order && order > 2 && !isTriangle(square))));
    }

    /** Three edges with weights may be a symmetric square. */
    private static boolean isTriangle(List<List<String>> square) {
        return square.size() == 3
                && square.stream()
                                .flatMap(row -> row.stream().limit(2))
                                .distinct()
                                .count()
                        == 3
                && square.stream().noneMatch(row -> row.get(0).equals(row.get(1)));
    }

    private static boolean hasZeroDiagonal(List<List<String>> square) {
        for (int i = 0; i < square.size(); i++) {
            if (i >= square.get(i).size() || CellValue.ofEntry(square.get(i).get(i)) != CellValue.ZERO) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSymmetric(List<List<String>> square) {
        for (int i = 0; i < square.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (!square.get(i).get(j).equals(square.get(j).get(i))
                        || !MatrixShape.isEntry(square.get(i).get(j))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isBinary(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.length() > 3 ? CellValue.ofEntry(cell) : CellValue.of(cell))
                .allMatch(value -> value == CellValue.ZERO || value == CellValue.ONE);
    }

    private static boolean areNumbers(List<String> cells) {
        return cells.stream().allMatch(cell -> CellValue.of(cell).isNumber());
    }
}
