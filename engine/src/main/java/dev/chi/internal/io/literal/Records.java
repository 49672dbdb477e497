package dev.chi.internal.io.literal;

import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.literal.Literal.Atom;
import dev.chi.internal.io.literal.Literal.Link;
import dev.chi.internal.io.table.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Literals that are a table, as its cells: a list of records, the columns of a data frame, or a list of rows. */
final class Records {
    private static final int FEW_ROWS = 3;
    private static final int MOST_KEYS = 200;

    private Records() {}

    /** Whether the value is one row of a table, as each line of JSON Lines may be. */
    static boolean isRecord(Literal value) {
        return value.isDictionary()
                && value.get("nodes", "edges", "links") == null
                && value.items().stream().anyMatch(item -> valueOf(item) instanceof Atom)
                && Heading.relate(keys(value));
    }

    /**
     * The cells, or null if the value is no table.
     *
     * @param chosen whether the options choose rows or columns, which makes a table of any list of rows
     */
    static @Nullable Grid of(Literal value, boolean chosen, long line) {
        List<Literal> items = value.items();
        if (value.isDictionary()) {
            boolean frame = Heading.relate(keys(value))
                    && items.stream()
                                    .map(item -> valueOf(item).items().size())
                                    .distinct()
                                    .count()
                            == 1
                    && items.stream().allMatch(item -> valueOf(item) instanceof Literal.Group);
            if (frame) {
                return ofColumns(value, line);
            }
            Literal only = valueOf(items.get(0));
            boolean wrapped =
                    items.size() == 1 && only.isList() && only.items().stream().anyMatch(Records::isRecord);
            return wrapped ? of(only, chosen, line) : null;
        }
        if (!value.isList() || items.isEmpty()) {
            return null;
        }
        if (items.stream().allMatch(Literal::isDictionary)) {
            return ofRecords(items.stream().map(NodeLinks::unwrap).toList(), line);
        }
        boolean rows = items.stream()
                .allMatch(row -> row.isList()
                        && row.items().size() > 1
                        && row.items().stream().allMatch(Atom.class::isInstance));
        if (!rows
                || !(chosen
                        || Heading.relate(
                                items.get(0).items().stream().map(Literal::text).toList())
                        || areTwoKinds(items))) {
            return null;
        }
        return ofRows(items, line);
    }

    static Grid ofRows(List<Literal> rows, long line) {
        Grid grid = new Grid();
        rows.forEach(row -> addRow(grid, row.items(), line));
        return grid;
    }

    /** Whether pairs have words on one side that the other lacks, as students and exams do. */
    private static boolean areTwoKinds(List<Literal> rows) {
        Set<Literal> firsts = new HashSet<>();
        rows.forEach(row -> firsts.add(row.items().get(0)));
        return rows.size() > FEW_ROWS
                && rows.stream().noneMatch(row -> firsts.contains(row.items().get(1)))
                && rows.stream()
                        .anyMatch(row -> !row.items().get(0).isNumber()
                                || !row.items().get(1).isNumber());
    }

    static Grid ofRecords(List<Literal> records, long line) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (Literal record : records) {
            keys(record).forEach(key -> columns.putIfAbsent(key, columns.size()));
            if (columns.size() > MOST_KEYS) {
                throw record.unexpected("a record with the keys of those before it");
            }
        }
        Grid grid = headed(List.copyOf(columns.keySet()), line);
        for (Literal record : records) {
            Map<String, Literal> cells = new HashMap<>();
            record.items().forEach(item -> cells.put(keyOf(item), valueOf(item)));
            columns.keySet().forEach(key -> add(grid, key, cells.getOrDefault(key, new Atom("", false))));
            grid.endRow(line);
        }
        return grid;
    }

    private static Grid ofColumns(Literal frame, long line) {
        Grid grid = headed(keys(frame), line);
        for (int row = 0; row < valueOf(frame.items().get(0)).items().size(); row++) {
            for (Literal column : frame.items()) {
                add(grid, keyOf(column), valueOf(valueOf(column).items().get(row)));
            }
            grid.endRow(line);
        }
        return grid;
    }

    private static Grid headed(List<String> keys, long line) {
        Grid grid = new Grid();
        List<Literal> names = new ArrayList<>();
        keys.forEach(key -> names.add(new Atom(key, true)));
        addRow(grid, names, line);
        grid.mark(0, Grid.Trait.HEADER, true);
        return grid;
    }

    private static void addRow(Grid grid, List<Literal> cells, long line) {
        cells.forEach(cell -> add(grid, "", cell));
        grid.endRow(line);
    }

    /** A list under a plural is several names, and any other is one, as a tuple is. */
    private static void add(Grid grid, String key, Literal cell) {
        String text = "";
        if (cell instanceof Atom atom) {
            text = atom.quoted() || !atom.isNothing() ? atom.text() : "";
        } else if (cell.isList() && !cell.items().isEmpty()) {
            text = Heading.isPlural(key) || Heading.of(key) == Heading.NEIGHBOR
                    ? cell.items().stream().map(Literal::name).collect(Collectors.joining("\n"))
                    : cell.items().stream().allMatch(Atom.class::isInstance) ? cell.name() : "";
        }
        grid.add(grid.id(text), !(cell instanceof Atom atom) || atom.quoted());
    }

    private static List<String> keys(Literal dictionary) {
        return dictionary.items().stream().map(Records::keyOf).toList();
    }

    private static String keyOf(Literal item) {
        return item instanceof Link link ? link.left().text() : "";
    }

    private static Literal valueOf(Literal item) {
        return item instanceof Link link ? link.right() : item;
    }
}
