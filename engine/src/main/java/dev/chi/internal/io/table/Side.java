package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns that hold one side of what a row relates: an end of an edge, a group, or its items.
 *
 * @param columns counted from 0
 * @param joined whether the columns make one name together, and not one each
 */
public record Side(List<Integer> columns, boolean joined) {
    /** The row itself. */
    static final Side ROW = new Side(List.of(), false);

    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})-(\\d{0,9})");

    static Side of(List<Column> columns, boolean joined) {
        return new Side(columns.stream().map(column -> column.index).sorted().toList(), joined && columns.size() > 1);
    }

    /** The columns from one up to the width, and at least that one. */
    static Side from(int first, int width) {
        return new Side(
                IntStream.range(first, Math.max(width, first + 1)).boxed().toList(), false);
    }

    /** The side that an option names: {@code Exam}, {@code 2}, {@code 2-4}, {@code 2-}, {@code 2/4} or {@code 2+3}. */
    public static Side parse(String text, List<String> header, int width) {
        if (find(text, header) >= 0) {
            return new Side(List.of(column(text, header, width)), false);
        }
        List<Integer> columns = new ArrayList<>();
        for (String part : text.split(text.contains("+") ? "\\+" : "/", -1)) {
            Matcher range = RANGE.matcher(part);
            if (range.matches()) {
                int end = range.group(2).isEmpty() ? width : Math.min(width, Integer.parseInt(range.group(2)));
                columns.addAll(from(column(range.group(1), header, width), end).columns);
            } else {
                columns.add(column(part, header, width));
            }
        }
        return text.contains("+") ? new Side(columns, true) : ROW.with(new Side(columns, false), false);
    }

    /** The column of a name or a number from 1. */
    static int column(String text, List<String> header, int width) {
        int found = find(text, header);
        if (found < 0 || found >= Math.max(width, header.size())) {
            throw new BadInput(
                    0, "the table has no column " + BadInput.quote(text) + ", which --columns or --rows names");
        }
        return found;
    }

    private static int find(String text, List<String> header) {
        long number = CellValue.wholeNumber(text);
        if (number > 0 || header.contains(text)) {
            return number > 0 ? (int) Math.min(number - 1, Integer.MAX_VALUE) : header.indexOf(text);
        }
        return text.matches("[\\d+/-]*+")
                ? -1
                : header.stream().map(Heading::bare).toList().indexOf(Heading.bare(text));
    }

    Side with(Side other, boolean together) {
        return new Side(List.copyOf(new TreeSet<>(Doubt.plus(columns, other.columns))), together);
    }

    boolean has(Column column) {
        return columns.contains(column.index);
    }

    boolean isRow() {
        return columns.isEmpty();
    }

    /** Whether a row has several cells on this side. */
    boolean isWide() {
        return columns.size() > 1 && !joined;
    }

    int first() {
        return columns.get(0);
    }

    /** As {@link #parse} reads it. */
    String option(int width) {
        int last = columns.get(columns.size() - 1);
        if (isWide() && last - first() + 1 == columns.size()) {
            return (first() + 1) + "-" + (last + 1 < width ? last + 1 : "");
        }
        return columns.stream()
                .map(column -> Integer.toString(column + 1))
                .collect(Collectors.joining(joined ? "+" : "/"));
    }
}
