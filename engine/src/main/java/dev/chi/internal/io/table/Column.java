package dev.chi.internal.io.table;

import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.words.CellValue;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the cells of one column show, over all chosen rows. A cell such as NA counts as empty. */
final class Column {
    final int index;
    final Side side;
    final String name;
    final Heading heading;

    /** The id of the cell in each row. */
    final int[] cells;

    final BitSet ids = new BitSet();
    final List<String> values;
    final int filled;
    final boolean numeric;

    private final boolean marks;

    Column(Table table, int index) {
        this.index = index;
        this.side = new Side(List.of(index), false);
        this.name = table.name(index);
        this.heading = Heading.of(name);
        this.cells = new int[table.size()];
        int count = 0;
        for (int row = 0; row < cells.length; row++) {
            int id = table.merged(table.at(row, index));
            if (id != Grid.EMPTY && !table.isMissing(id)) {
                cells[row] = id;
                ids.set(id);
                count++;
            }
        }
        this.filled = count;
        this.values = ids.stream().mapToObj(table.grid::text).toList();
        this.numeric = ids.stream().allMatch(table.grid::isNumber);
        this.marks = all(Cell::isMark)
                && values.stream()
                                .filter(cell -> !Cell.isNo(cell))
                                .map(cell -> cell.charAt(0) | ' ')
                                .distinct()
                                .count()
                        < 2;
    }

    boolean is(Heading... headings) {
        return List.of(headings).contains(heading);
    }

    boolean all(Predicate<String> test) {
        return values.stream().allMatch(test);
    }

    boolean any(Predicate<String> test) {
        return values.stream().anyMatch(test);
    }

    /** Whether the cells are one word for yes, and any for no. */
    boolean isMarks() {
        return marks;
    }

    int firstRow() {
        return IntStream.range(0, cells.length)
                .filter(row -> cells[row] != Grid.EMPTY)
                .findFirst()
                .orElse(0);
    }

    boolean isWhole() {
        return all(cell -> CellValue.wholeNumber(cell) >= 0);
    }

    boolean hasFractions() {
        return numeric && !isWhole() && any(cell -> cell.matches(".*[.,]\\d*[1-9]\\d*+"));
    }

    /** Whether every row has a value of its own. */
    boolean isUnique() {
        return values.size() == cells.length;
    }

    boolean isConstant() {
        return values.size() == 1 && filled == cells.length && filled > 1;
    }

    /** Whether the cells are the numbers of the rows, from 0 or 1. */
    boolean isIndex() {
        return isUnique() && all(cell -> CellValue.wholeNumber(cell) >= 0 && CellValue.wholeNumber(cell) <= filled);
    }

    /** Whether two columns have more names in common than a slip or a namesake would explain. */
    boolean shares(Column other) {
        long common = ids.stream().filter(other.ids::get).count();
        return common > 0 && 5 * common >= Math.min(values.size(), other.values.size());
    }

    /** Likewise, but numbers and marks do not count, since they match by chance. */
    boolean sharesWords(Column other) {
        return !numeric && !other.numeric && shares(other) && !(isMarks() && other.isMarks());
    }

    /** Whether rows with the same key have the same cell here, as a name follows from an id. Empty cells say nothing. */
    boolean follows(int[] keys) {
        int[] cellOf = new int[IntStream.of(keys).max().orElse(0) + 1];
        for (int row = 0; row < cells.length; row++) {
            if (cells[row] != Grid.EMPTY && keys[row] != Grid.EMPTY) {
                if (cellOf[keys[row]] != Grid.EMPTY && cellOf[keys[row]] != cells[row]) {
                    return false;
                }
                cellOf[keys[row]] = cells[row];
            }
        }
        return true;
    }
}
