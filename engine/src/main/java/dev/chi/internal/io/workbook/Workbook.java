package dev.chi.internal.io.workbook;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Doubt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an .xlsx workbook as text, with a line for each row, so that it is read as any other table is.
 *
 * <p>Commons Compress and the JDK's XML parser open it. fastexcel (0.20.2) is not used because it fails on formulas that
 * are filled down from another sheet, on dates in ISO 8601 and on strict workbooks, and does not report merged cells.
 */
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

    private record Tab(String name, String link, boolean shown) {}

    final List<String> strings = new ArrayList<>();
    boolean from1904;

    /** Whether the program that wrote the workbook has left its formulas to the one that opens it. */
    boolean asksForCalculation;

    private final Parts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, String> formats = new HashMap<>();
    private final List<String> styles = new ArrayList<>();

    private Workbook(Parts parts) throws XMLStreamException {
        this.parts = parts;
        for (String part : List.of("workbook.xml", "_rels/workbook.xml.rels", "sharedStrings.xml", "styles.xml")) {
            parts.walk(part, this::visit);
        }
    }

    /** {@code limit} bounds the bytes that the workbook unpacks to, and those of the text. */
    public static SheetText read(byte[] bytes, @Nullable String chosen, long limit) throws IOException {
        try {
            Workbook book = new Workbook(new Parts(bytes, limit));
            return chosen == null ? book.onlyTable() : book.named(chosen);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new IOException(
                    "the workbook is truncated or damaged (" + BadInput.quote(String.valueOf(e.getMessage())) + ")", e);
        }
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "sheet" ->
                tabs.add(new Tab(
                        Parts.attribute(xml, "name"),
                        Parts.attribute(xml, "id"),
                        !Parts.attribute(xml, "state").matches("(?i).*hidden")));
            case "workbookPr" -> from1904 |= Parts.attribute(xml, "date1904").matches("1|true");
            case "calcPr" ->
                asksForCalculation = Parts.attribute(xml, "fullCalcOnLoad").matches("1|true");
            case "Relationship" -> targets.put(Parts.attribute(xml, "Id"), Parts.attribute(xml, "Target"));
            case "si" -> strings.add(Parts.string(xml));
            case "numFmt" -> formats.putIfAbsent(Parts.attribute(xml, "numFmtId"), Parts.attribute(xml, "formatCode"));
            // The styles of cells follow those that they derive from.
            case "cellXfs" -> styles.clear();
            case "xf" -> styles.add(Parts.attribute(xml, "numFmtId"));
            default -> {}
        }
    }

    /** The number format of a cell with this style. */
    String format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        String id = index < styles.size() ? styles.get(index) : "";
        return formats.getOrDefault(id, ShownValue.builtIn(id));
    }

    private SheetText named(String chosen) throws XMLStreamException {
        Tab found = tabs.stream()
                .filter(tab -> tab.name().strip().equalsIgnoreCase(chosen.strip()))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> chosen.equals(Integer.toString(tabs.indexOf(tab) + 1)))
                        .findFirst())
                .orElseThrow(() ->
                        new BadInput(0, "no sheet is named " + BadInput.quote(chosen) + "; give " + options(tabs)));
        return text(found, sheet(found));
    }

    private static String options(List<Tab> tabs) {
        return tabs.stream()
                .limit(MOST_NAMED)
                .map(tab -> "--sheet " + Doubt.word(tab.name()))
                .collect(Collectors.joining(" or "));
    }

    private Sheet sheet(Tab tab) throws XMLStreamException {
        return new Sheet(this, parts, targets.getOrDefault(tab.link(), ""));
    }

    /** Sheets that are hidden, empty or named as notes do not count, and nor do those of one column beside a table. */
    private SheetText onlyTable() throws XMLStreamException {
        List<Tab> best = new ArrayList<>();
        Sheet sheet = null;
        int bestRank = -1;
        for (Tab tab :
                tabs.stream().filter(tab -> tab.shown() || tabs.size() == 1).toList()) {
            Sheet candidate = sheet(tab);
            int breadth = candidate.breadth();
            int rank = breadth == 0 ? 0 : NOTES.matcher(tab.name()).matches() ? 1 : 1 + breadth;
            if (rank > bestRank) {
                best.clear();
                sheet = candidate;
                bestRank = rank;
            }
            if (rank == bestRank) {
                best.add(tab);
            }
        }
        if (sheet == null) {
            throw new XMLStreamException("it shows no sheet");
        }
        if (best.size() > 1 && bestRank > 0) {
            throw new BadInput(0, "the workbook has " + best.size() + " sheets with a table; give " + options(best));
        }
        return text(best.get(0), sheet);
    }

    private SheetText text(Tab tab, Sheet sheet) {
        int width = sheet.rows.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (List<String> cells : sheet.rows) {
            parts.spend(cells.isEmpty() ? 0 : width - cells.size());
            for (int column = 0; column < width && !cells.isEmpty(); column++) {
                String cell = column < cells.size() ? cells.get(column) : "";
                text.append(column > 0 ? "," : "").append(width > 1 ? quoted(cell) : cell);
            }
            text.append('\n');
        }
        String note = tabs.size() > 1 ? "read the sheet " + BadInput.quote(tab.name()) + "; --sheet names another" : "";
        return new SheetText(text.toString(), width > 1, note);
    }

    private static String quoted(String cell) {
        boolean plain = cell.chars().noneMatch(c -> c == ',' || c == '"' || c == ':' || c == ';' || c < ' ')
                && !cell.matches("[#%/].*");
        return plain ? cell : '"' + cell.replace("\"", "\"\"").replace('\0', ' ') + '"';
    }
}
