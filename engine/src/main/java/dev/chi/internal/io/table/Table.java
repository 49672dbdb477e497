package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.names.VertexNames;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The chosen rows of a grid under their header, numbered from 0: what a layout is judged on, and read from. */
final class Table {
    /** Past its header, a table is profiled only so far, since one long row would cost memory in every row. */
    private static final int PROFILED = 8;

    final LineInput input;
    final ReadOptions options;
    final Grid grid;
    final Frame frame;

    /** The layout that the options or the extension name, or AUTO. */
    final InputFormat format;

    final List<String> header;
    final int width;

    /** The columns that a condition on the rows names. */
    final Set<Integer> filtered = new HashSet<>();

    private final BitSet empty = new BitSet();
    private final BitSet missing = new BitSet();
    private final BitSet dittos = new BitSet();
    private final BitSet totals = new BitSet();
    private final Map<String, Integer> spellings = new HashMap<>();
    private final int[] allRows;
    private final int[] rows;
    private final Map<Integer, Column> columns = new HashMap<>();

    Table(Grid grid, Frame frame, LineInput input, InputFormat format) {
        this.input = input;
        this.options = input.options;
        this.format = format;
        this.grid = grid;
        this.frame = frame;
        options.empty().forEach(value -> empty.set(grid.id(value)));
        for (int id = 1; id < grid.size(); id++) {
            if (!grid.isNumber(id)) {
                missing.set(
                        id, Cell.isMissing(grid.text(id)) && !options.empty().contains(""));
                totals.set(id, !frame.header.isEmpty() && Heading.isTotal(grid.text(id)));
                dittos.set(id, Cell.isDitto(grid.text(id)) && !(grid.isQuoted(id) && missing.get(id)));
            }
        }
        int[] data =
                IntStream.range(frame.first, frame.end).filter(this::isData).toArray();
        int widest = IntStream.of(data).map(grid::width).max().orElse(0);
        this.header = lacksCorner(data, widest) ? Doubt.plus(List.of(""), frame.header) : frame.header;
        // What stands past an empty column beside the header is a note, and no part of the table.
        boolean notes = widest > header.size()
                && !header.isEmpty()
                && options.columns().isEmpty()
                && IntStream.of(data).allMatch(row -> grid.at(row, header.size()) == Grid.EMPTY);
        this.width = notes ? header.size() : Math.max(header.size(), widest);
        this.allRows = notes
                ? IntStream.of(data).filter(row -> firstFilled(row) < width).toArray()
                : data;
        this.rows = options.rows().isEmpty() ? allRows : chosenRows();
    }

    /** A header that is repeated, as on each page, and a total are no data. */
    private boolean isData(int row) {
        if (frame.header.isEmpty()) {
            return true;
        }
        if (totals.get(grid.at(row, firstFilled(row))) && grid.isNumber(grid.at(row, grid.width(row) - 1))) {
            List<String> sums = grid.row(row).filled().stream().skip(1).toList();
            boolean entries = sums.size() > 1 && sums.stream().allMatch(Cell::isMark);
            if (!entries && !frame.isVerbatim(row) && sums.stream().allMatch(sum -> grid.isNumber(grid.id(sum)))) {
                frame.skipped.add(grid.row(row));
                return false;
            }
        }
        return !grid.areEqual(row, frame.first - 1);
    }

    private int firstFilled(int row) {
        int column = 0;
        while (grid.at(row, column) == Grid.EMPTY) {
            column++;
        }
        return column;
    }

    /** R and pandas leave the column of row names out of the header. Quotes or an indent show that they have. */
    private boolean lacksCorner(int[] data, int widest) {
        if (frame.header.size() < 2 || widest != frame.header.size() + 1) {
            return false;
        }
        Set<String> names = new HashSet<>();
        IntStream.of(data).forEach(row -> names.add(grid.text(grid.at(row, 0))));
        boolean marked =
                grid.isQuoted(grid.at(data[0], 0)) || (grid.isSpaced() && grid.has(frame.first - 1, Trait.PADDED));
        boolean numbers = names.size() == data.length && names.stream().allMatch(name -> name.matches("\\d++"));
        return (numbers && (marked || (data.length == widest - 1 && widest > 3)))
                || names.equals(Set.copyOf(frame.header));
    }

    /** A cell before the first filled one of its row counts as the one above, as if the two were merged. NA is empty too. */
    private int[] chosenRows() {
        Set<String> conditions = new HashSet<>();
        for (String condition :
                options.rows().stream().filter(text -> text.contains("=")).toList()) {
            String[] parts = condition.split("\\s*+(?=!?=)", 2);
            int column = Side.column(parts[0], header, width);
            filtered.add(column);
            conditions.add(column + parts[1].toLowerCase(Locale.ROOT));
        }
        BitSet kept = new BitSet();
        kept.set(0, allRows.length);
        for (int column : filtered) {
            boolean listed = conditions.stream().anyMatch(condition -> condition.startsWith(column + "="));
            int id = Grid.EMPTY;
            for (int i = 0; i < allRows.length; i++) {
                id = column < firstFilled(allRows[i]) ? id : grid.at(allRows[i], column);
                String value = "=" + grid.text(id).toLowerCase(Locale.ROOT);
                boolean blank = missing.get(id) || empty.get(id);
                Predicate<String> meets =
                        start -> conditions.contains(start + value) || (blank && conditions.contains(start + "="));
                if (meets.test(column + "!") || (listed && !meets.test(Integer.toString(column)))) {
                    kept.clear(i);
                }
            }
        }
        if (kept.isEmpty()) {
            throw new BadInput(0, "no row meets --rows " + BadInput.quote(String.join(" ", options.rows())));
        }
        return kept.stream().map(i -> allRows[i]).toArray();
    }

    /**
     * The name in each row on a side that has one.
     *
     * @param fillsDown whether an empty cell or a ditto mark is the name above. That is how merged cells are saved, so it
     *     holds only if no name is written out twice.
     */
    int[] keys(Side side, boolean fillsDown) {
        int[] keys = new int[rows.length];
        BitSet written = new BitSet();
        int above = Grid.EMPTY;
        int first = side.first();
        int firstBlank = -1;
        boolean repeats = false;
        for (int i = 0, kept = 0; kept < keys.length; i++) {
            int key = side.joined() ? joined(allRows[i], side) : grid.at(allRows[i], first);
            boolean blank = fillsDown && (key == Grid.EMPTY || dittos.get(key));
            repeats |= blank ? written.isEmpty() : written.get(key);
            if (fillsDown && !repeats) {
                written.set(key);
            }
            above = blank ? above : key;
            if (allRows[i] == rows[kept]) {
                firstBlank = blank && firstBlank < 0 ? kept : firstBlank;
                keys[kept++] = empty.get(above) ? Grid.EMPTY : above;
            }
        }
        if (firstBlank >= 0 && repeats) {
            throw new BadInput(
                    line(firstBlank), describe(side) + " is empty, and may not be the name above; fill it in");
        }
        return keys;
    }

    private int joined(int gridRow, Side side) {
        Row row = grid.row(gridRow);
        return grid.id(side.columns().stream().map(row::cell).collect(Collectors.joining(" ")));
    }

    int size() {
        return rows.length;
    }

    int at(int row, int column) {
        int id = grid.at(rows[row], column);
        return empty.get(id) ? Grid.EMPTY : id;
    }

    String text(int row, int column) {
        return grid.text(at(row, column));
    }

    int width(int row) {
        return Math.min(width, grid.width(rows[row]));
    }

    boolean has(int row, Trait trait) {
        return grid.has(rows[row], trait);
    }

    /** Whether a blank line, a comment or a repeated header stands between a row and the one before. */
    boolean followsGap(int row) {
        return row > 0
                && (has(row, Trait.APART) || (!header.isEmpty() && grid.areEqual(rows[row] - 1, frame.first - 1)));
    }

    boolean anyRow(IntPredicate test) {
        return IntStream.range(0, size()).anyMatch(test);
    }

    Row row(int row) {
        return grid.row(rows[row]);
    }

    long line(int row) {
        return row < rows.length ? grid.line(rows[row]) : input.line;
    }

    /** The line of the header, or else of the first row. */
    long line() {
        return !header.isEmpty() ? grid.line(frame.first - 1) : line(0);
    }

    /** The first id that the options make one name with this. */
    int merged(int id) {
        return options.mergeNames() ? spellings.computeIfAbsent(VertexNames.loose(grid.text(id)), form -> id) : id;
    }

    /** Whether the id is that of a cell such as NA or a dash. */
    boolean isMissing(int id) {
        return missing.get(id);
    }

    /** Whether the table has no header and only zeros and ones, in more columns than an edge has. */
    boolean isBinary() {
        return header.isEmpty()
                && size() > 0
                && width > 2
                && !anyRow(row -> !row(row).cells().stream().allMatch(Cell::isMark));
    }

    /** Whether nobody has said what the rows mean. */
    boolean isGuessed() {
        return format == InputFormat.AUTO;
    }

    /** Whether the layout is that of the extension, which leaves nothing open. */
    boolean isImplied() {
        return !isGuessed() && format != options.format();
    }

    /** Whether the header has words of somebody's own, and not those that programs make up. */
    boolean isHeaded() {
        return !header.stream().allMatch(Heading::isGenerated);
    }

    String name(int column) {
        return column < header.size() ? header.get(column) : "";
    }

    Column column(int index) {
        return columns.computeIfAbsent(index, unused -> new Column(this, index));
    }

    /** The profiled columns that have a value and pass a test. */
    List<Column> columns(Predicate<Column> test) {
        IntStream indexes = IntStream.range(0, Math.min(width, Math.max(header.size() + 1, PROFILED)));
        return indexes.mapToObj(this::column)
                .filter(column -> column.filled > 0 && test.test(column))
                .toList();
    }

    /** The columns from one to the end of each row. */
    Side from(int column) {
        return Side.from(column, width);
    }

    String describe(Side side) {
        if (side.isRow()) {
            return "a row";
        }
        String number = (side.columns().size() > 1 ? "columns " : "column ") + side.option(Integer.MAX_VALUE);
        return side.columns().size() > 1 || name(side.first()).isEmpty() ? number : BadInput.quote(name(side.first()));
    }
}
