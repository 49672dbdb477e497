package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.names.NameShape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;

/**
 * What a plan reads from a table: each name on the left of a row with each on its right. Every layout but a matrix is this
 * relation. A name that stands alone is linked to {@link Grid#EMPTY}, and a row that is its own group has its number.
 */
final class Links {
    static final List<String> SEPARATORS = List.of("\n", ";", "|", ",");

    final Table table;
    final Plan plan;

    /** By link, the ids of its names and its row. */
    final int[] left;

    final int[] right;
    final int[] rows;

    /** The ids on each side. */
    final BitSet lefts;

    final BitSet rights;

    /** What has been left out of lists of neighbors as their padding: a 0 or -1 that has no row. */
    final BitSet padding = new BitSet();

    /** The names above marks on the right, which are vertices even without one. */
    final int[] declared;

    Links(Table table, Plan plan) {
        this.table = table;
        this.plan = plan;
        boolean leftFirst =
                plan.left().isRow() || plan.left().first() < plan.right().first();
        // The one row of an exam may have no student, and then has not the one above.
        boolean listed = !leftFirst
                && !plan.right().isWide()
                && table.column(plan.right().first()).isUnique();
        // The later side is split, unless it names groups and has nothing to split.
        List<String> separators = separators(table, plan);
        boolean splitsRight = leftFirst
                || (plan.isGroups()
                        && !separators.isEmpty()
                        && table.columns(plan.left()::has).stream()
                                .noneMatch(column -> column.any(cell -> cell.contains(separators.get(0)))));
        Reader first = new Reader(plan.left(), !listed, splitsRight ? List.of() : separators);
        Reader second =
                new Reader(plan.right(), !leftFirst && !plan.left().isWide(), splitsRight ? separators : List.of());
        if ((first.marked || second.marked)
                && table.grid.isSpaced()
                && table.anyRow(row -> table.width(row) < table.width)) {
            throw new BadInput(table.line(), "blanks do not show under which name a mark stands; use commas or tabs");
        }
        int[][] found = first.isSingle() && second.isSingle()
                ? new int[][] {
                    first.names(),
                    second.names(),
                    IntStream.range(0, table.size()).toArray()
                }
                : product(first, second);
        this.left = found[0];
        this.right = found[1];
        this.rows = found[2];
        this.lefts = first.seen;
        this.rights = second.seen;
        this.declared = second.marked
                ? plan.right().columns().stream().mapToInt(this::heading).toArray()
                : new int[0];
    }

    /** The left ids, the right ids and the rows of the links. */
    private int[][] product(Reader first, Reader second) {
        IntArrayList[] found = {new IntArrayList(), new IntArrayList(), new IntArrayList()};
        for (int row = 0; row < table.size(); row++) {
            first.read(row);
            second.read(row);
            table.input.limits.checkEdges(found[0].size() + (long) first.ids.size() * second.ids.size());
            for (int j = 0; j < second.ids.size(); j++) {
                for (int i = 0; i < first.ids.size(); i++) {
                    found[0].addInt(first.ids.getInt(i));
                    found[1].addInt(second.ids.getInt(j));
                    found[2].addInt(row);
                }
            }
        }
        return Arrays.stream(found).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    /** The id of the name above marks. Without a header, that is the number of their column. */
    private int heading(int column) {
        return table.grid.id(table.header.isEmpty() ? Integer.toString(column + 1) : table.name(column));
    }

    /** Reads the names on one side of each row. */
    private final class Reader {
        final IntArrayList ids = new IntArrayList();
        final BitSet seen = new BitSet();
        final boolean marked;

        private final Side side;
        private final int[] keys;
        private final List<String> separators;
        private final boolean pads;

        Reader(Side side, boolean fillsDown, List<String> separators) {
            this.side = side;
            this.pads = plan.layout() == InputFormat.ADJACENCY_LIST
                    && side.isWide()
                    && !table.options.empty().contains("");
            this.marked = isMarked(table, side);
            this.keys = side.isWide() || side.isRow() ? new int[0] : table.keys(side, fillsDown);
            this.separators = separators;
        }

        boolean isSingle() {
            return keys.length > 0 && separators.isEmpty();
        }

        /** The one name in each row of a side that {@link #isSingle}. */
        int[] names() {
            for (int row = 0; row < keys.length; row++) {
                keys[row] = isNothing(keys[row]) ? Grid.EMPTY : keys[row];
                seen.set(keys[row]);
            }
            seen.clear(Grid.EMPTY);
            return keys;
        }

        void read(int row) {
            ids.clear();
            if (keys.length > 0) {
                take(keys[row]);
            }
            for (int i = 0;
                    side.isWide() && i < side.columns().size() && side.columns().get(i) < table.width(row);
                    i++) {
                int id = table.at(row, side.columns().get(i));
                if (!marked || Cell.isError(table.grid.text(id))) {
                    take(id);
                } else if (!Cell.isNo(table.grid.text(id)) && !table.isMissing(id)) {
                    keep(heading(side.columns().get(i)));
                }
            }
            if (ids.isEmpty()) {
                ids.addInt(side.isRow() ? row + 1 : Grid.EMPTY);
            }
        }

        /** NA is nothing, unless quotes make it a vertex or it opens an edge, which is then questioned. */
        private boolean isNothing(int id) {
            return table.isMissing(id) && (plan.isGroups() || !(table.grid.isQuoted(id) || side.equals(plan.left())));
        }

        private void take(int id) {
            if (isNothing(id)) {
                return;
            }
            String text = table.grid.text(id);
            if (pads
                    && (text.equals("0") || text.equals("-1"))
                    && !table.column(plan.left().first()).ids.get(id)) {
                padding.set(id);
            } else if (separators.isEmpty()) {
                keep(id);
            } else {
                Cell.split(text, separators).stream()
                        .filter(name -> !table.options.empty().contains(name))
                        .forEach(name -> keep(table.grid.id(name)));
            }
        }

        private void keep(int id) {
            if (id != Grid.EMPTY) {
                ids.addInt(id);
                seen.set(id);
            }
        }
    }

    /** Whether the cells of a side only mark the names above them: they are yes and no, or counts or grades. */
    static boolean isMarked(Table table, Side side) {
        if (!side.isWide() || side.columns().stream().map(table::name).anyMatch(String::isEmpty)) {
            return side.isWide() && table.options.format() == InputFormat.GROUPS && table.isBinary();
        }
        List<Column> columns = table.columns(side::has);
        boolean names = columns.stream()
                        .allMatch(column -> column.is(Heading.OTHER) && !Heading.isGenerated(column.name))
                && !Heading.areAlike(
                        table.name(side.first()), table.name(side.columns().get(1)));
        return 2 * columns.stream().filter(Column::isMarks).count() > columns.size()
                || (names
                        && columns.stream()
                                .allMatch(column -> column.numeric
                                        || column.values.size() == 1
                                        || column.all(cell -> cell.length() < 3)));
    }

    /**
     * What separates the names within the cells of the later side. Unless the options say so, each row must have its own
     * name on the other side, and the parts must be names elsewhere too, or be announced by the heading.
     */
    static List<String> separators(Table table, Plan plan) {
        boolean single = plan.as(InputFormat.EDGE_LIST).isPossible() && plan.layout() != InputFormat.EDGE_LIST;
        if (!table.options.split().isEmpty() || !single) {
            return table.options.split().stream()
                    .filter(separator -> !separator.isEmpty())
                    .toList();
        }
        Column key = table.column(Math.min(plan.left().first(), plan.right().first()));
        Column list = table.column(Math.max(plan.left().first(), plan.right().first()));
        for (String separator : key.isUnique() ? SEPARATORS : List.<String>of()) {
            boolean plain = plan.isGroups() || !key.any(name -> name.contains(separator));
            if (list.any(cell -> cell.contains(separator))
                    && (Heading.isPlural(list.name)
                            || (plain && (list.is(Heading.NEIGHBOR) || recur(key.values, list, separator))))) {
                return List.of(separator);
            }
        }
        boolean codes = key.isUnique()
                && list.any(cell -> cell.contains(" "))
                && list.all(cell -> Cell.split(cell, List.of(" ")).stream()
                        .allMatch(part -> key.ids.get(table.grid.id(part))
                                || NameShape.of(part).matches("9|[Aa]++9[Aa]?")));
        return codes ? List.of(" ") : List.of();
    }

    /** Whether a cell of several parts has only parts that another cell, or the other column, has too. */
    static boolean recur(List<String> others, Column list, String separator) {
        List<List<String>> cells = list.values.stream()
                .map(cell -> Cell.split(cell, List.of(separator)))
                .toList();
        Map<String, Integer> uses = new HashMap<>();
        others.forEach(name -> uses.put(name, 1));
        cells.forEach(parts -> parts.forEach(part -> uses.merge(part, 1, Integer::sum)));
        return cells.stream()
                .anyMatch(parts -> parts.size() > 1 && parts.stream().allMatch(part -> uses.getOrDefault(part, 0) > 1));
    }

    IntStream all() {
        return IntStream.range(0, rows.length);
    }

    /** A link as one number, with the left id in the high half. */
    long arc(int link) {
        return (long) left[link] << Integer.SIZE | right[link];
    }

    /** The links between two names, in ascending order. */
    long[] arcs() {
        return all().filter(link -> left[link] != Grid.EMPTY && right[link] != Grid.EMPTY)
                .mapToLong(this::arc)
                .sorted()
                .toArray();
    }

    /** How many different {@link #arcs} are listed from the other end too, as a loop is. */
    static long answered(long[] arcs) {
        return Arrays.stream(arcs)
                .distinct()
                .filter(arc -> Arrays.binarySearch(arcs, Long.rotateLeft(arc, Integer.SIZE)) >= 0)
                .count();
    }

    /** Whether every edge is listed once from each end, which rows of another meaning do not do by chance. */
    boolean isSymmetric() {
        long[] arcs = arcs();
        return arcs.length > 0 && answered(arcs) == arcs.length && !hasLoop();
    }

    boolean hasLoop() {
        return all().anyMatch(link -> left[link] == right[link]);
    }
}
