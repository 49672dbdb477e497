package dev.chi.internal.io.workbook;

import dev.chi.internal.io.cells.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cells of one sheet as they are shown. A formula gives its saved value, and is never parsed. */
final class Sheet {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})(?::[A-Z]{1,3}(\\d{1,7}))?");

    /** Each row up to its last cell that is not empty. */
    final List<List<String>> rows = new ArrayList<>();

    private final Workbook book;
    private final Parts parts;

    /** The row and column of each formula, while all have the 0 that a program writes in place of a value. */
    private final List<int[]> zeros = new ArrayList<>();

    private boolean calculated;
    private int column;

    Sheet(Workbook book, Parts parts, String part) throws XMLStreamException {
        this.book = book;
        this.parts = parts;
        if (!parts.walk(part, this::visit)) {
            throw new XMLStreamException("a sheet is missing");
        }
        if (book.asksForCalculation && !calculated) {
            zeros.forEach(cell -> set(cell[0], cell[1], Cell.UNCALCULATED));
        }
    }

    private void visit(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("row")) {
            String number = Parts.attribute(xml, "r");
            int count = Math.max(rows.size() + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
            parts.spend(count - rows.size());
            while (rows.size() < count) {
                rows.add(new ArrayList<>(0));
            }
            column = 0;
        } else if (element.equals("c")) {
            String address = Parts.attribute(xml, "r");
            column = address.isEmpty() ? column : column(address(address));
            set(rows.size() - 1, column, value(xml).strip());
            column++;
        } else if (element.equals("mergeCell")) {
            merge(address(Parts.attribute(xml, "ref")));
        }
    }

    private static Matcher address(String text) throws XMLStreamException {
        Matcher address = ADDRESS.matcher(text);
        if (!address.matches()) {
            throw new XMLStreamException("a cell has an impossible address");
        }
        return address;
    }

    private static int column(Matcher address) {
        return address.group(1).chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1) - 1;
    }

    private String value(XMLStreamReader xml) throws XMLStreamException {
        String type = Parts.attribute(xml, "t");
        String style = Parts.attribute(xml, "s");
        String saved = "";
        boolean formula = false;
        boolean present = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
            String element = xml.isStartElement() ? xml.getLocalName() : "";
            formula |= element.equals("f");
            if (element.equals("v") || element.equals("is")) {
                saved = element.equals("v") ? xml.getElementText() : Parts.string(xml);
                present = !saved.isEmpty() || type.equals("str");
            }
        }
        if (formula && saved.equals("0")) {
            zeros.add(new int[] {rows.size() - 1, column});
        }
        calculated |= formula && present && !saved.equals("0");
        if (saved.isEmpty()) {
            return formula && !present ? Cell.UNCALCULATED : "";
        }
        return switch (type) {
            case "s" -> book.strings.get(Integer.parseInt(saved.strip()));
            case "b" -> saved.equals("0") ? "FALSE" : "TRUE";
            case "e" -> Cell.isError(saved) ? saved : "#VALUE!";
            case "d" -> saved.replaceFirst("T00:00(:00)?Z?$", "").replace('T', ' ');
            case "", "n" -> ShownValue.of(new BigDecimal(saved.strip()), book.format(style), book.from1904);
            default -> saved;
        };
    }

    private void set(int row, int index, String value) {
        List<String> cells = rows.get(row);
        if (!value.isEmpty()) {
            parts.spend(value.length() + 1L + Math.max(0, index - cells.size()));
            while (cells.size() <= index) {
                cells.add("");
            }
            cells.set(index, value);
        }
    }

    /** A cell that is merged downwards stands in each row that has any other. Merging sideways only centers a title. */
    private void merge(Matcher range) {
        int top = Integer.parseInt(range.group(2)) - 1;
        int end = Math.min(rows.size(), range.group(3) == null ? 0 : Integer.parseInt(range.group(3)));
        int index = column(range);
        for (int row = top + 1; row < end && index < rows.get(top).size(); row++) {
            parts.spend(1);
            if (!rows.get(row).isEmpty()) {
                set(row, index, rows.get(top).get(index));
            }
        }
    }

    /** 0 for an empty sheet, 1 if no row has two cells, and otherwise 2. */
    int breadth() {
        return (int) rows.stream()
                .mapToLong(cells ->
                        cells.stream().filter(cell -> !cell.isEmpty()).limit(2).count())
                .max()
                .orElse(0);
    }
}
