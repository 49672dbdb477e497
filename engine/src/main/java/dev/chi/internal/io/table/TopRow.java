package dev.chi.internal.io.table;

import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A row at the top of a table, beside the rows below it: whether it is like them, or names their columns. */
final class TopRow {
    private static final int COMPARED_ROWS = 100;
    private static final int COMPARED_COLUMNS = 40;
    private static final List<String> LISTS = List.of(",", ";", "|");

    final int filled;

    /** Whether it has words, and nothing below repeats or resembles them. */
    final boolean stranger;

    /** Whether it is a header even if some of its words are names too, as those of a matrix are. */
    final boolean evidentHeader;

    private final Grid grid;
    private final int index;
    private final int end;
    private final Row row;

    /** Some rows below it, other than its copies. */
    private final int[] below;

    private final int widest;

    TopRow(Grid grid, int index, int end) {
        this.grid = grid;
        this.index = index;
        this.end = end;
        this.row = grid.row(index);
        this.filled = row.filled().size();
        this.below = IntStream.range(index + 1, Math.min(end, index + COMPARED_ROWS))
                .filter(other -> !grid.areEqual(index, other))
                .toArray();
        this.widest = IntStream.of(below).map(grid::width).max().orElse(0);
        this.stranger = isStranger();
        this.evidentHeader = isEvidentHeader();
    }

    boolean hasAny(List<String> names) {
        return names.stream().anyMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase));
    }

    private boolean isStranger() {
        List<String> words = Cell.split(row.cell(0), List.of(" "));
        // A lone cell of two names is an edge with another separator.
        boolean edge = filled == 1 && words.size() == 2 && grid.uses(grid.id(words.get(0)), index + 1, end) > 0;
        boolean vertex = grid.has(index, Grid.Trait.LABELLED) && (filled == 1 || grid.isQuoted(grid.at(index, 0)));
        return !edge
                && !vertex
                && any(this::isWord)
                && !any(this::resemblesBelow)
                && !any(column -> isWord(column) && recurs(column));
    }

    private boolean isEvidentHeader() {
        if (grid.has(index, Grid.Trait.LABELLED)) {
            return false;
        }
        if (grid.has(index, Grid.Trait.HEADER) || Heading.namesBothEnds(row.cells()) || headsEntries()) {
            return true;
        }
        return count(this::isKnown) > 1 && below.length > 0 && !isSplitHeading() && !any(this::resemblesBelow);
    }

    boolean isHeader() {
        if (evidentHeader || (countsFromZero() && !isAboveNumbers())) {
            return true;
        }
        boolean generated = filled > 1 && row.cells().stream().allMatch(Heading::isGenerated);
        boolean paired = filled == 2 && Heading.areAlike(row.cell(0), row.cell(1));
        boolean confirmed = any(this::isKnown) || generated || paired || (any(this::contrasts) && !any(this::recurs));
        return confirmed && stranger && below.length > 0 && !isSplitHeading();
    }

    boolean mayBeHeader() {
        if (below.length == 0) {
            return count(this::isKnown) > 1;
        }
        return countsFromZero() ? mayBePandas() : stranger && (!any(this::recurs) || any(this::isKnown));
    }

    /**
     * pandas heads unnamed columns with 0 and 1. As an edge, that is suspect if the next row leaps ahead, as it does neither
     * in sorted edges nor among vertices numbered as they come; or if no other edge has vertex 0, though there are too many
     * for a tree.
     */
    private boolean mayBePandas() {
        boolean leaps = CellValue.wholeNumber(grid.text(grid.at(below[0], 0))) > 2;
        boolean hangs = !grid.isSpaced() && !recurs(0) && end - index >= grid.size() - 1;
        return below.length > 1 && (leaps || hangs);
    }

    private boolean countsFromZero() {
        List<String> cells = row.filled();
        return filled > 1
                && below.length > 0
                && !grid.has(index, Grid.Trait.LABELLED)
                && IntStream.range(0, filled).allMatch(i -> cells.get(i).equals("" + i));
    }

    /** Blanks have split a heading of several words, so that the words do not stand above their columns. */
    private boolean isSplitHeading() {
        return grid.isSpaced() && isWiderThanTable();
    }

    /** Whether it names columns of marks or numbers, or has the empty corner above the names of the rows. */
    private boolean headsEntries() {
        int width = row.cells().size();
        if (below.length == 0 || width < 3 || isSplitHeading()) {
            return false;
        }
        if (row.cell(0).isEmpty() && filled == width - 1 && cells(0).size() == below.length) {
            return true;
        }
        if (any(column -> column > 0 && !isEntry(row.cell(column)))) {
            return count(column -> column > 0 && !isEntry(row.cell(column)) && holdsEntries(column)) > 1;
        }
        if (row.cells().equals(cells(0)) && widest == width + 1) {
            return true;
        }
        boolean distinct = row.cells().stream().distinct().count() == width;
        return distinct
                && below.length > 2
                && fitsTable()
                && !any(column -> column > 0 && !isBelow(column, Cell::isMark));
    }

    /** One cell may be anything, as that on a diagonal often is. */
    private boolean holdsEntries(int column) {
        long entries = cells(column).stream().filter(TopRow::isEntry).count();
        return entries > 0 && entries >= cells(column).size() - (entries > 1 ? 1 : 0);
    }

    private static boolean isEntry(String cell) {
        return CellValue.ofEntry(cell).isNumber();
    }

    /** Whether a word stands above numbers, codes or single letters, and has another shape than they. */
    private boolean contrasts(int column) {
        String shape = NameShape.of(row.cell(column));
        return isWord(column)
                && !cells(column).isEmpty()
                && isBelow(
                        column,
                        cell -> !NameShape.isWords(cell) && !NameShape.of(cell).equalsIgnoreCase(shape));
    }

    /** Whether a cell is like one below it, as "Exam 1" is like "Exam 3", or has a name that one has. */
    private boolean resemblesBelow(int column) {
        String own = row.cell(column);
        if (!isWord(column)) {
            return false;
        }
        String kind = NameShape.kind(own);
        Set<String> names = Set.copyOf(Cell.split(own, LISTS));
        return cells(column).stream()
                .anyMatch(cell -> NameShape.isWords(own)
                        ? Cell.split(cell, LISTS).stream().anyMatch(names::contains)
                        : kind.equals(NameShape.kind(cell)));
    }

    /** Whether any row below has the cell, and is more than a copy of this one. */
    private boolean recurs(int column) {
        int id = grid.at(index, column);
        return id != Grid.EMPTY
                && grid.uses(id, index + 1, end) > 0
                && IntStream.range(index + 1, end)
                        .anyMatch(other -> grid.uses(id, other, other + 1) > 0 && !grid.areEqual(index, other));
    }

    private boolean isKnown(int column) {
        return isWord(column) && Heading.of(row.cell(column)) != Heading.OTHER;
    }

    private boolean isWord(int column) {
        return !row.cell(column).isEmpty() && !grid.isNumber(grid.at(index, column));
    }

    boolean isAboveNumbers() {
        return IntStream.of(below)
                .allMatch(other -> grid.row(other).cells().stream().allMatch(TopRow::isEntry));
    }

    boolean isWiderThanTable() {
        return row.cells().size() > widest;
    }

    /** Whether it has a cell for each column, or for all but that of the row names. */
    boolean fitsTable() {
        return filled > 1 && (row.cells().size() == widest || row.cells().size() == widest - 1);
    }

    /** Whether the next row goes on directly, and is not much fuller. */
    boolean spansTable() {
        return below.length == 0
                || (filled >= grid.row(below[0]).filled().size() - 1 && !grid.has(index + 1, Grid.Trait.APART));
    }

    boolean hasLoneRowsBelow() {
        return IntStream.of(below).skip(2).anyMatch(other -> grid.width(other) == 1);
    }

    private boolean isBelow(int column, Predicate<String> test) {
        return cells(column).stream().allMatch(test);
    }

    private List<String> cells(int column) {
        return IntStream.of(below)
                .mapToObj(other -> grid.text(grid.at(other, column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private boolean any(IntPredicate test) {
        return columns().anyMatch(test);
    }

    private long count(IntPredicate test) {
        return columns().filter(test).count();
    }

    private IntStream columns() {
        return IntStream.range(0, Math.min(COMPARED_COLUMNS, row.cells().size()));
    }
}
