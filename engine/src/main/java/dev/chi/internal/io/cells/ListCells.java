package dev.chi.internal.io.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Columns whose cells each hold several names, as in the row {@code Art;"Law, Math"}. */
public final class ListCells {
    /** The separator of a column whose cells are single names. */
    public static final char NONE = 0;

    private ListCells() {}

    /**
     * What separates the names within the cells of a column. A name may have a comma too, so this takes one row for
     * each key, no key with that character, and a cell whose parts all occur elsewhere.
     *
     * @param announced whether a header says that the cells are lists, so that one such part is enough
     */
    public static char separator(List<Row> rows, int keyColumn, int column, boolean announced) {
        Set<String> keys = new HashSet<>();
        if (!rows.stream().allMatch(row -> keys.add(row.cell(keyColumn)))) {
            return NONE;
        }
        for (char candidate : new char[] {';', '|', ',', ' '}) {
            if (keys.stream().anyMatch(key -> key.indexOf(candidate) >= 0) && !(announced && candidate != ' ')) {
                continue;
            }
            Map<String, String> lastCell = new HashMap<>();
            Set<String> known = new HashSet<>(keys);
            for (Row row : rows) {
                String cell = row.cell(column);
                for (String part : split(cell, candidate)) {
                    String other = lastCell.put(part, cell);
                    if (other != null && !other.equals(cell)) {
                        known.add(part);
                    }
                }
            }
            boolean oneIsEnough = announced && candidate != ' ';
            for (Row row : rows) {
                List<String> parts = split(row.cell(column), candidate);
                long seen = parts.stream().filter(known::contains).count();
                boolean plausible = candidate != ' ' || announced || keys.containsAll(parts);
                if (parts.size() > 1
                        && !keys.contains(row.cell(column))
                        && plausible
                        && seen >= (oneIsEnough ? 1 : parts.size())) {
                    return candidate;
                }
            }
        }
        return NONE;
    }

    /** The names in a cell, without the brackets in which Python prints a list. */
    public static List<String> split(String cell, char separator) {
        boolean bracketed = separator != NONE && cell.startsWith("[") && cell.endsWith("]");
        String list = bracketed ? cell.substring(1, cell.length() - 1).replace("'", "") : cell;
        List<String> names = new ArrayList<>();
        for (int from = 0; from < list.length(); ) {
            int found = list.indexOf(separator, from);
            int to = found < 0 ? list.length() : found;
            String name = list.substring(from, to).strip();
            if (!name.isEmpty()) {
                names.add(name);
            }
            from = to + 1;
        }
        return names;
    }
}
