package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.cells.RowReader;
import dev.chi.internal.io.cells.Sample;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph for each table of a source. A table ends before a title such as "Graph 2", after the last row of a matrix, or
 * where lists of neighbors start over.
 */
public final class TableParser implements EntryParser {
    private final LineInput input;
    private final RowReader reader;

    /** The layout that the extension names or the tables so far have had, or AUTO. */
    private InputFormat implied;

    private boolean anyRead;
    private boolean wholeTable;

    public TableParser(LineInput input, Sample sample) {
        this.input = input;
        this.reader = new RowReader(input, Dialect.detect(sample, input.options));
        this.implied = switch (sample.extension()) {
            case "stu" -> InputFormat.GROUPS;
            case "adjlist" -> InputFormat.ADJACENCY_LIST;
            case "crs" -> throw new BadInput(0, "a .crs file only counts each exam's students; give the .stu file");
            default -> InputFormat.AUTO;
        };
    }

    /** The graph of cells that come from another syntax, such as JSON records, without its text. */
    public static Entry.Parsed read(Grid grid, LineInput input) {
        return Questions.read(grid, input, InputFormat.AUTO);
    }

    /** Likewise for cells that are known to be a matrix. */
    public static Entry.Parsed readMatrix(Grid grid, LineInput input) {
        return Questions.read(grid, input, InputFormat.ADJACENCY_MATRIX);
    }

    static InputFormat layout(ReadOptions options, InputFormat implied) {
        return options.format() == InputFormat.AUTO || options.format() == InputFormat.LITERAL
                ? implied
                : options.format();
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        wholeTable = false;
        Grid grid = readRows();
        wholeTable = true;
        if (grid.rows() == 0 && !RowReader.hasTitle(grid)) {
            return null;
        }
        Entry.Parsed parsed = grid.rows() == 0
                ? new Entry.Parsed(input.line, Graph.of(0), List.of(), null)
                : Questions.read(grid, input, implied);
        anyRead = true;
        return new Entry.Parsed(parsed.line(), parsed.graph(), parsed.labels(), input.recordText());
    }

    /** After a good table, a bad one spoils only itself. */
    @Override
    public boolean recover() {
        return anyRead && wholeTable;
    }

    private Grid readRows() {
        Grid grid = new Grid();
        InputFormat layout = layout(input.options, implied);
        boolean matrices = layout == InputFormat.AUTO || layout == InputFormat.ADJACENCY_MATRIX;
        BitSet heads = new BitSet();
        int firstHead = Grid.EMPTY;
        int top = -1;
        while (reader.read(grid)) {
            int row = grid.rows() - 1;
            int head = grid.at(row, 0);
            if (grid.has(row, Trait.LABELLED) && layout != InputFormat.GROUPS) {
                boolean again = heads.get(head) && grid.line(row) == input.line && grid.at(row - 1, 0) != head;
                if (again
                        && (grid.has(row, Trait.APART)
                                ? isClosed(grid, heads) || head == firstHead
                                : head == firstHead && isClosed(grid, heads))) {
                    return withoutLastRow(grid);
                }
                firstHead = heads.isEmpty() ? head : firstHead;
                heads.set(head);
            } else if (matrices && top >= 0 && row - top == grid.width(top) && isMatrix(grid, top, row, layout)) {
                implied = InputFormat.ADJACENCY_MATRIX;
                return withoutLastRow(grid);
            }
            top = top < 0 && grid.width(row) >= (layout == InputFormat.AUTO ? 3 : 1) ? row : top;
        }
        return grid;
    }

    private Grid withoutLastRow(Grid grid) {
        grid.reopenLastRow();
        grid.keep(0);
        input.unread();
        return grid;
    }

    /** Whether every neighbor before the last row has a row. */
    private static boolean isClosed(Grid grid, BitSet heads) {
        return IntStream.range(0, grid.rows() - 1)
                .filter(row -> grid.has(row, Trait.LABELLED))
                .allMatch(
                        row -> IntStream.range(0, grid.width(row)).allMatch(column -> heads.get(grid.at(row, column))));
    }

    /** Whether the rows from {@code top} are a matrix, and {@code next} starts another. Without a gap, it takes symmetry. */
    private boolean isMatrix(Grid grid, int top, int next, InputFormat layout) {
        boolean gap = grid.has(next, Trait.APART) && !grid.has(next - 1, Trait.APART);
        if (grid.line(next) != input.line || grid.at(top, 0) == Grid.EMPTY) {
            return grid.line(next) == input.line && gap && grid.at(next, 0) == Grid.EMPTY;
        }
        int order = next - top;
        for (int u = 0; u < order; u++) {
            for (int v = 0; v < order; v++) {
                int id = grid.at(top + u, v);
                boolean fits = u == v ? Cell.isMark(grid.text(id)) : gap || id == grid.at(top + v, u);
                if (!grid.isNumber(id) || grid.width(top + u) != order || !fits) {
                    return false;
                }
            }
        }
        return grid.isNumber(grid.at(next, 0))
                && (layout != InputFormat.AUTO || order > 3 || Cell.isNo(grid.text(grid.at(top + 2, 2))));
    }
}
