package dev.chi.internal.io.cells;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.words.CellValue;
import dev.chi.internal.io.words.NameIndex;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * All cells of a table, each as the id of its text, so that a reading is judged on every row at four bytes a cell.
 * Spellings that look the same have one id: they differ in Unicode composition or invisible padding.
 */
@SuppressWarnings("EnumOrdinal") // The traits are only held in memory.
public final class Grid {
    public static final int EMPTY = 0;

    /** What a row shows besides its cells. */
    public enum Trait {
        /** A blank line or a comment stands above it. */
        APART,
        /** Empty cells end it, or blanks start it where they separate the cells. */
        PADDED,
        /** A colon or an arrow follows its first cell. */
        LABELLED,
        /** Its cells are the keys of records, and so the header. */
        HEADER
    }

    private final NameIndex index = new NameIndex();
    private final List<String> texts = new ArrayList<>();
    private final List<CellValue> entries = new ArrayList<>();
    private final BitSet numbers = new BitSet();
    private final BitSet quoted = new BitSet();
    private final BitSet traits = new BitSet();
    private final List<String> comments = new ArrayList<>();

    /** Row r has the cells from {@code starts[r]} up to {@code starts[r + 1]}, and the row being read those after. */
    private int[] cells = new int[64];

    private int[] starts = new int[16];
    private int[] lines = new int[16];
    private int count;
    private int rows;
    private long firstLine;
    boolean spaced;

    public Grid() {
        id("");
    }

    /** The id of a text, which is added if it is new. */
    public int id(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return id(bytes, 0, bytes.length);
    }

    int id(byte[] bytes, int from, int to) {
        int id = index.get(bytes, from, to);
        return id >= 0 ? id : intern(Arrays.copyOfRange(bytes, from, to));
    }

    private int intern(byte[] spelling) {
        String typed = Text.decode(spelling, 0, spelling.length);
        if (typed.indexOf(0) >= 0) {
            throw new BadInput("the line has a zero byte; the file is damaged or not text");
        }
        String text = trim(typed);
        String form = spelling.length == text.length() ? text : exact(text);
        byte[] key = form.equals(typed) ? spelling : form.getBytes(StandardCharsets.UTF_8);
        int id = form.equals(typed) ? -1 : index.get(key);
        if (id < 0) {
            id = texts.size();
            texts.add(text);
            CellValue value = CellValue.of(key, 0, key.length);
            numbers.set(id, value.isNumber());
            entries.add(value.isNumber() || text.length() > CellValue.LONGEST_MARK ? value : CellValue.ofEntry(text));
            index.put(key, id);
        }
        if (!form.equals(typed)) {
            index.put(spelling, id);
        }
        return id;
    }

    /** A text without the invisible characters around it. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isInvisible(text.charAt(from))) {
            from++;
        }
        while (from < to && isInvisible(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Equal for texts that differ only in how their accents and blanks are encoded. */
    public static String exact(String text) {
        return Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** Adds a cell to the row that is being read. */
    public void add(int id, boolean inQuotes) {
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, (int) Math.min(Integer.MAX_VALUE, 2L * count));
        }
        cells[count++] = id;
        if (inQuotes) {
            quoted.set(id);
        }
    }

    /** How many cells the row that is being read has so far. */
    int pending() {
        return count - starts[rows];
    }

    /** Takes back all but so many cells of the row that is being read. */
    public void keep(int kept) {
        count = Math.min(count, starts[rows] + kept);
    }

    /** Ends the row that is being read. False if it is blank, and so left out. */
    public boolean endRow(long line) {
        int written = pending();
        while (pending() > 0 && cells[count - 1] == EMPTY) {
            count--;
        }
        if (pending() == 0) {
            return false;
        }
        mark(rows(), Trait.PADDED, pending() < written);
        firstLine = rows() == 0 ? line : firstLine;
        if (rows + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            lines = Arrays.copyOf(lines, starts.length);
        }
        lines[rows++] = (int) Math.min(Integer.MAX_VALUE, line - firstLine);
        starts[rows] = count;
        return true;
    }

    public void mark(int row, Trait trait, boolean holds) {
        if (holds) {
            traits.set(4 * row + trait.ordinal());
        }
    }

    /** Makes the last row the one that is being read. */
    public void reopenLastRow() {
        rows--;
    }

    /** The rows below a line as columns. */
    public Grid transposed(long lastSkipped) {
        Grid turned = new Grid();
        int width = 0;
        for (int row = 0; row < rows(); row++) {
            width = Math.max(width, width(row));
        }
        if ((long) width * rows() > 1000L * count) {
            throw new BadInput(0, "the rows differ too much in length to be read as columns");
        }
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < rows(); row++) {
                if (line(row) > lastSkipped) {
                    turned.add(turned.id(text(at(row, column))), isQuoted(at(row, column)));
                }
            }
            turned.endRow(Math.max(firstLine, lastSkipped + 1));
        }
        return turned;
    }

    public int rows() {
        return rows;
    }

    /** The number of a row's cells up to the last that is not empty. */
    public int width(int row) {
        return starts[row + 1] - starts[row];
    }

    public int at(int row, int column) {
        return column < width(row) ? cells[starts[row] + column] : EMPTY;
    }

    public boolean areEqual(int row, int other) {
        return Arrays.equals(cells, starts[row], starts[row + 1], cells, starts[other], starts[other + 1]);
    }

    /** How many cells of the rows from one up to another have an id. */
    public int uses(int id, int from, int to) {
        int uses = 0;
        for (int cell = starts[from]; cell < starts[to]; cell++) {
            uses += cells[cell] == id ? 1 : 0;
        }
        return uses;
    }

    public long line(int row) {
        return firstLine + lines[row];
    }

    public boolean has(int row, Trait trait) {
        return traits.get(4 * row + trait.ordinal());
    }

    public Row row(int row) {
        String[] all = new String[width(row)];
        Arrays.setAll(all, column -> text(at(row, column)));
        return new Row(line(row), List.of(all));
    }

    /** The number of ids. */
    public int size() {
        return texts.size();
    }

    public String text(int id) {
        return texts.get(id);
    }

    public boolean isNumber(int id) {
        return numbers.get(id);
    }

    /** What the text is worth in a matrix. */
    public CellValue entry(int id) {
        return entries.get(id);
    }

    /** Whether the text stands in quotes somewhere, which says that it is meant as it is. */
    public boolean isQuoted(int id) {
        return quoted.get(id);
    }

    /** Whether blanks separate the cells, so that the words of a title or a heading are cells too. */
    public boolean isSpaced() {
        return spaced;
    }

    /** The comments above the first row. */
    public List<String> comments() {
        return comments;
    }
}
