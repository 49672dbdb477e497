package dev.chi.internal.io.workbook;

import dev.chi.internal.io.bytes.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook as text, with a line for each row, so that it is read as any other table is. */
public final class Workbook {
    private static final Pattern NOTES = Pattern.compile("(?i)read ?me|notes?|instructions?|about|info|help");
    private static final int MOST_NAMED = 12;

    /**
     * A sheet as text.
     *
     * @param cells whether commas separate the cells; a sheet of one column is whatever text was pasted into it
     * @param note says which sheet was read, if there are others
     */
    public record SheetText(String text, boolean cells, String note) {}

    private final Parts parts;
    private long left;

    private Workbook(byte[] bytes, long limit) throws IOException {
        this.parts = new Parts(bytes, limit);
        this.left = limit;
    }

    /** {@code limit} bounds the bytes that the workbook unpacks to, and those of the text. */
    public static SheetText read(byte[] bytes, @Nullable String chosen, long limit) throws IOException {
        try {
            Workbook workbook = new Workbook(bytes, limit);
            try (ReadableWorkbook book = new ReadableWorkbook(
                    new ByteArrayInputStream(bytes), new ReadingOptions(workbook.parts.hasStyles(), false))) {
                List<Sheet> sheets = book.getSheets().toList();
                Sheet sheet = chosen == null ? workbook.onlyTable(sheets) : named(sheets, chosen);
                return workbook.text(
                        sheet,
                        sheets.size() > 1
                                ? "read the sheet " + BadInput.quote(sheet.getName()) + "; --sheet names another"
                                : "");
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new IOException(
                    "the workbook is truncated or damaged (" + BadInput.quote(String.valueOf(e.getMessage())) + ")", e);
        }
    }

    static BadInput tooLarge() {
        return BadInput.fatal(0, "the workbook unpacks past the limit; save the sheet as CSV");
    }

    private static Sheet named(List<Sheet> sheets, String chosen) {
        return sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(chosen.strip()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> chosen.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() ->
                        new BadInput(0, "no sheet is named " + BadInput.quote(chosen) + "; give " + options(sheets)));
    }

    private static String options(List<Sheet> sheets) {
        return sheets.stream()
                .limit(MOST_NAMED)
                .map(sheet -> "--sheet " + BadInput.quote(sheet.getName()))
                .collect(Collectors.joining(" or "));
    }

    /** Sheets that are hidden, empty or named as notes do not count, and nor do those of one column beside a table. */
    private Sheet onlyTable(List<Sheet> sheets) throws IOException {
        List<Sheet> best = new ArrayList<>();
        int bestRank = -1;
        for (Sheet sheet : sheets) {
            boolean shown = sheet.getVisibility() == null || sheet.getVisibility() == SheetVisibility.VISIBLE;
            int width = sheets.size() > 1 && shown ? width(sheet) : 0;
            int rank = width == 0 ? 0 : NOTES.matcher(sheet.getName()).matches() ? 1 : 1 + width;
            if (rank > bestRank) {
                best.clear();
                bestRank = rank;
            }
            if (rank == bestRank) {
                best.add(sheet);
            }
        }
        if (best.isEmpty() || (best.size() > 1 && bestRank > 0)) {
            throw new BadInput(
                    0,
                    best.isEmpty()
                            ? "the workbook has no sheet"
                            : "the workbook has " + best.size() + " sheets with a table; give " + options(best));
        }
        return best.get(0);
    }

    /** 0, 1, or 2 if a row has several cells. */
    private int width(Sheet sheet) throws IOException {
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); width < 2 && each.hasNext(); ) {
                Row row = each.next();
                spend(1L + row.getCellCount());
                width = Math.max(width, (int) row.stream()
                        .filter(cell -> cell != null && !cell.getText().isBlank())
                        .limit(2)
                        .count());
            }
        }
        return width;
    }

    private SheetText text(Sheet sheet, String note) throws IOException {
        Deque<Parts.Merge> merges = new ArrayDeque<>(parts.merges(sheet.getId()));
        Map<Integer, Merged> open = new HashMap<>();
        List<List<String>> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> cells = cells(row);
                fillMerged(cells, row.getRowNum(), merges, open);
                spend(1L
                        + Math.max(0, row.getRowNum() - lines.size())
                        + row.getCellCount()
                        + cells.stream().mapToLong(cell -> cell.length() + 1L).sum());
                while (lines.size() < row.getRowNum() - 1) {
                    lines.add(List.of());
                }
                lines.add(List.copyOf(cells));
            }
        }
        int width = lines.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            for (int column = 0; column < width && !cells.isEmpty(); column++) {
                String cell = column < cells.size() ? cells.get(column) : "";
                text.append(column > 0 ? "," : "").append(width > 1 ? quoted(cell) : cell);
            }
            spend(cells.isEmpty() ? 0 : width - cells.size());
            text.append('\n');
        }
        return new SheetText(text.toString(), width > 1, note);
    }

    /** The cells up to the last that is not empty. */
    private static List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String shown = cell == null ? "" : ShownValue.of(cell).strip();
            if (!shown.isEmpty()) {
                set(cells, cell.getColumnIndex(), shown);
            }
        }
        return cells;
    }

    private static void set(List<String> cells, int column, String value) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
    }

    private record Merged(String value, int bottom) {}

    /** A cell that is merged downwards stands in each row that has any other. Merging sideways only centers a title. */
    private static void fillMerged(List<String> cells, int row, Deque<Parts.Merge> merges, Map<Integer, Merged> open) {
        open.values().removeIf(merged -> merged.bottom() < row);
        if (!cells.isEmpty()) {
            open.forEach((column, merged) -> set(cells, column, merged.value()));
        }
        while (!merges.isEmpty() && merges.element().top() <= row) {
            Parts.Merge merge = merges.remove();
            if (merge.top() == row
                    && merge.column() < cells.size()
                    && !cells.get(merge.column()).isEmpty()) {
                open.put(merge.column(), new Merged(cells.get(merge.column()), merge.bottom()));
            }
        }
    }

    private static String quoted(String cell) {
        boolean plain = cell.chars().noneMatch(c -> c == ',' || c == '"' || c == ':' || c == ';' || c < ' ')
                && !cell.matches("[#%/].*");
        return plain ? cell : '"' + cell.replace("\"", "\"\"").replace('\0', ' ') + '"';
    }

    private void spend(long bytes) {
        left -= bytes;
        if (left < 0) {
            throw tooLarge();
        }
    }
}
