package dev.chi.internal.io.table;

import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.words.CellValue;
import java.util.List;

/**
 * The shape of one matrix.
 *
 * @param margin the number of cells before a row's first entry, the last of which may be the row's name
 * @param columnNames the names of the vertices if there are any, and after them those of totals and remarks
 */
record MatrixShape(int order, int margin, boolean rowNames, List<String> columnNames) {
    /** The shape under these column names, given the cells of the first row. */
    static MatrixShape under(List<String> names, int margin, boolean rowNames, List<String> first) {
        List<String> entries = first.subList(Math.min(margin, first.size()), first.size());
        return new MatrixShape(names.size() - remarks(names, entries), margin, rowNames, names);
    }

    /** How many last columns are no vertices: they add up or describe each row, by their name or by a word in the first. */
    static int remarks(List<String> names, List<String> first) {
        int order = names.size();
        while (order > 2 && names.size() - order < 3) {
            String cell = order <= first.size() ? first.get(order - 1) : "";
            String name = ColumnNames.bare(names.get(order - 1));
            boolean word = !isEntry(cell) && cell.length() > 1 && Character.isLetter(cell.charAt(0));
            if (!word && !ColumnNames.isTotal(name) && !name.matches("remarks?|notes?|comments?|degree")) {
                break;
            }
            order--;
        }
        return names.size() - order;
    }

    /** Whether the cells are 0, 1, 2, ... or 1, 2, 3, ... and reach 2. */
    static boolean countsUp(List<String> cells) {
        long first = cells.isEmpty() ? -1 : CellValue.wholeNumber(cells.get(0));
        for (int i = 0; i < cells.size(); i++) {
            if (CellValue.wholeNumber(cells.get(i)) != first + i) {
                return false;
            }
        }
        return (first == 0 || first == 1) && first + cells.size() > 2;
    }

    static boolean areEntries(List<String> cells) {
        return cells.stream().allMatch(MatrixShape::isEntry);
    }

    static boolean isEntry(String cell) {
        return CellValue.ofEntry(cell).isNumber() || CellValue.isMissing(cell);
    }
}
