package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.names.Mutuality;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sampled rows of one graph's adjacency lists. They show whether an entry is no neighbor: a mark that ends or pads each
 * row, or a count that starts it.
 */
final class ListRows {
    private static final Pattern END_WORD = Pattern.compile("(?i)end|eol|nil|null|none|stop|-\\d++");

    private final Table table;
    private final ListLayout layout;
    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private boolean closed;
    private boolean oneRowEach = true;
    private StatedSize size;

    private ListRows(Table table, ListLayout layout) {
        this.table = table;
        this.layout = layout;
        this.closed = table.sample().isComplete();
        this.size = layout.preamble().size();
    }

    static ListRows of(Table table, ListLayout layout) {
        ListRows rows = new ListRows(table, layout);
        for (Row row : layout.colons()
                ? PlainRows.withColons(table.sample(), layout)
                : layout.preamble().data()) {
            if (!rows.add(row)) {
                break;
            }
        }
        return rows;
    }

    /** False at the end of the first graph. */
    private boolean add(Row row) {
        String head =
                layout.colons() ? ListLayout.number(row.cell(0)) : row.filled().get(0);
        if (layout.colons()
                && (head.isEmpty()
                        || (lists.isEmpty() && ListLayout.statesSize(head + ": " + row.cell(1)))
                        || (layout.numbered() && ListLayout.isCaption(head)))) {
            size = lists.isEmpty() ? size.and(StatedSize.ofTitle(row)) : size;
            return true;
        }
        List<String> names = new ArrayList<>();
        row.filled().stream().skip(1).forEach(cell -> names.addAll(ListCells.split(cell, layout.withinCells())));
        names.removeIf(ListLayout.ARROW::equals);
        if (lists.putIfAbsent(head, names) == null) {
            return true;
        }
        oneRowEach = head.equals(lists.keySet().iterator().next());
        closed = oneRowEach;
        return false;
    }

    boolean hasOneRowEach() {
        return oneRowEach;
    }

    /** Whether some neighbor has a row. */
    boolean isLinked() {
        return lists.values().stream().flatMap(List::stream).anyMatch(lists::containsKey);
    }

    /** Whether every edge is listed from both ends, once end marks or counts are left out, and the rows are no mere pairs. */
    boolean isMutual() {
        return lists.values().stream().anyMatch(list -> list.size() > 1)
                && (isMutual(list -> list)
                        || (startsWithCounts() && isMutual(ListRows::rest))
                        || marks().anyMatch(mark -> isMutual(list -> without(mark, list))));
    }

    private boolean isMutual(UnaryOperator<List<String>> view) {
        Map<String, Set<String>> sets = new HashMap<>();
        lists.forEach((head, list) -> sets.put(head, new HashSet<>(view.apply(list))));
        return Mutuality.answered(sets, closed) >= (closed ? 4 : ListRecogniser.CONVINCING);
    }

    /** The layout, with the entries that are no neighbors. */
    ListLayout settle() {
        if (lists.size() < 2 || !oneRowEach || (isMutual(list -> list) && closed)) {
            return layout;
        }
        if (startsWithCounts() && (lists.size() > 3 || isMutual(ListRows::rest))) {
            return layout.withEntries(true, "");
        }
        if (table.isGuessed()
                && lists.values().stream().allMatch(list -> list.size() % 2 == 0)
                && !isMutual(list -> list)
                && isMutual(ListRows::everyOther)) {
            throw new BadInput(table.line(), "each neighbor seems to be followed by a weight; remove the weights");
        }
        if (table.isGuessed() && layout.colons() && lists.size() > 3) {
            refuseLabelledRows();
        }
        return marks().filter(this::isEndMark)
                .findFirst()
                .map(mark -> layout.withEntries(false, mark))
                .orElse(layout);
    }

    /** What stands before the colons may only number the rows of a matrix, or of an edge list. */
    private void refuseLabelledRows() {
        boolean bits = lists.values().stream()
                .allMatch(
                        list -> list.size() >= lists.size() && Set.of("0", "1").containsAll(list));
        boolean pairs = lists.values().stream().allMatch(list -> list.size() == 2)
                && lists.entrySet().stream().anyMatch(row -> row.getValue().contains(row.getKey()))
                && marks().findAny().isEmpty();
        if (bits || pairs) {
            throw new BadInput(
                    table.line(),
                    "each row seems to be a label before " + (bits ? "a row of a matrix" : "an edge")
                            + "; remove the labels, or give --input-format adjacency-list if they are vertices");
        }
    }

    private boolean startsWithCounts() {
        return lists.values().stream()
                .allMatch(list -> !list.isEmpty() && CellValue.wholeNumber(list.get(0)) == list.size() - 1);
    }

    /** The entries without a row of their own that end every row, or pad some. */
    private Stream<String> marks() {
        return Stream.concat(
                        Stream.of("0", "-1"), lists.values().stream().limit(1).map(ListRows::last))
                .filter(mark -> !mark.isEmpty() && !lists.containsKey(mark))
                .filter(mark -> closed || CellValue.wholeNumber(mark) <= 0)
                .filter(mark -> lists.values().stream()
                        .noneMatch(list -> without(mark, list).contains(mark)))
                .filter(mark ->
                        lists.values().stream().allMatch(list -> last(list).equals(mark))
                                || (CellValue.wholeNumber(mark) <= 0
                                        && lists.values().stream()
                                                        .map(List::size)
                                                        .distinct()
                                                        .count()
                                                == 1
                                        && lists.values().stream()
                                                .anyMatch(list -> last(list).equals(mark))
                                        && isMutual(list -> without(mark, list))));
    }

    /** The last vertex of a triangular list may be every row's last neighbor, so a mark needs more evidence than that. */
    private boolean isEndMark(String mark) {
        if (END_WORD.matcher(mark).matches() || size.vertices() == lists.size()) {
            return true;
        }
        if ((size.vertices() > lists.size() && closed)
                || lists.values().stream().allMatch(list -> list.size() == 1)) {
            return false;
        }
        boolean mutual = isMutual(list -> without(mark, list));
        long highest =
                lists.keySet().stream().mapToLong(CellValue::wholeNumber).max().orElse(0);
        boolean rising = lists.entrySet().stream()
                .anyMatch(row -> row.getValue().stream()
                        .anyMatch(name -> CellValue.wholeNumber(name) > CellValue.wholeNumber(row.getKey())));
        if (mark.equals("0") && (mutual || rising)) {
            return true;
        }
        boolean stranger = mark.equals("0")
                || CellValue.wholeNumber(mark) > 2 * highest + 1
                || lists.keySet().stream()
                        .noneMatch(head -> NameShape.of(head).equals(NameShape.of(mark))
                                && isUpperCase(head) == isUpperCase(mark));
        if (table.isGuessed() && (stranger || mutual) && (closed || stranger) && isLinked()) {
            throw new BadInput(
                    table.line(),
                    "every row ends in " + BadInput.quote(mark)
                            + ", which has no row itself; remove it if it only ends the rows, or give --input-format adjacency-list if it is a vertex");
        }
        return false;
    }

    private static boolean isUpperCase(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT));
    }

    private static String last(List<String> list) {
        return list.isEmpty() ? "" : list.get(list.size() - 1);
    }

    private static List<String> without(String mark, List<String> list) {
        int end = list.size();
        while (end > 0 && list.get(end - 1).equals(mark)) {
            end--;
        }
        return list.subList(0, end);
    }

    private static List<String> rest(List<String> list) {
        return list.subList(1, list.size());
    }

    private static List<String> everyOther(List<String> list) {
        return IntStream.range(0, list.size() / 2)
                .mapToObj(i -> list.get(2 * i))
                .toList();
    }
}
