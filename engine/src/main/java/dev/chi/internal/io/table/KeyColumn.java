package dev.chi.internal.io.table;

import dev.chi.internal.io.names.VertexNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.agrona.collections.LongArrayList;

/** One column of a whole table, with each different cell as a number. */
final class KeyColumn {
    static final int BLANK = -1;

    final List<Integer> columns;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> values = new ArrayList<>();
    private final LongArrayList firstLines = new LongArrayList();
    private int[] cells = new int[64];
    private int size;
    private long firstBlankLine;
    private long previousLine;
    private boolean repeats;

    /** {@code columns} are the table's columns that this stands for. */
    KeyColumn(List<Integer> columns) {
        this.columns = columns;
    }

    void add(String value, long line) {
        int number = value.isEmpty() ? BLANK : numbers.computeIfAbsent(value, unknown -> values.size());
        if (number == values.size()) {
            values.add(value);
            firstLines.addLong(line);
        } else if (number == BLANK) {
            firstBlankLine = firstBlankLine == 0 ? line : firstBlankLine;
        } else {
            repeats |= line != previousLine;
        }
        previousLine = line;
        cells = size == cells.length ? Arrays.copyOf(cells, 2 * size) : cells;
        cells[size++] = number;
    }

    int size() {
        return size;
    }

    int get(int row) {
        return cells[row];
    }

    int distinct() {
        return values.size();
    }

    /** The line of the first cell that is still blank, or 0. */
    long firstBlankLine() {
        return firstBlankLine;
    }

    /**
     * Gives each blank cell the value above it, if no value is written twice. That is how merged cells are saved, whereas
     * a column that repeats its values has a blank only where one is missing.
     */
    void fillDown() {
        if (!repeats && size > 0 && cells[0] != BLANK) {
            for (int row = 1; row < size; row++) {
                cells[row] = cells[row] == BLANK ? cells[row - 1] : cells[row];
            }
            firstBlankLine = 0;
        }
    }

    /** Whether rows that agree in this column agree in the other, where both are filled. */
    boolean determines(KeyColumn other) {
        int[] image = new int[values.size()];
        Arrays.fill(image, BLANK);
        for (int row = 0; row < size; row++) {
            if (cells[row] != BLANK && other.cells[row] != BLANK) {
                if (image[cells[row]] != BLANK && image[cells[row]] != other.cells[row]) {
                    return false;
                }
                image[cells[row]] = other.cells[row];
            }
        }
        return true;
    }

    /** A number for each row, which is equal for rows that agree in both columns. */
    LongStream pairs(KeyColumn other) {
        return IntStream.range(0, size)
                .mapToLong(row -> (cells[row] + 1L) * (other.distinct() + 1L) + other.cells[row]);
    }

    /** The vertex of each value, which makes one of spellings that look the same. */
    int[] vertices(VertexNames names) {
        return IntStream.range(0, values.size())
                .map(i -> names.vertex(values.get(i), firstLines.getLong(i)))
                .toArray();
    }
}
