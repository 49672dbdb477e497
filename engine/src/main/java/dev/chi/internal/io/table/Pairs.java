package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.words.CellValue;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold vertices on both sides: the two ends of an edge, or a vertex and its neighbors. */
final class Pairs {
    private static final int MOST_COMPARED = 24;

    /** So few rows between columns without a common name are a small bipartite graph. */
    private static final int FEW_ROWS = 3;

    private Pairs() {}

    /** Pairs or lists of neighbors, or null if the table shows neither. {@code lists} reads whole rows. */
    static @Nullable Plan find(Table table, Plan lists) {
        List<Column> columns =
                table.columns(column -> column.index < MOST_COMPARED && (table.width < 3 || !isIdle(table, column)));
        Plan named = table.isHeaded() ? byHeader(table, columns) : null;
        if (named != null || columns.size() < 2) {
            return named;
        }
        boolean several = columns.size() > 2 || !Links.separators(table, lists).isEmpty();
        if (several && table.column(lists.left().first()).isUnique() && new Links(table, lists).isSymmetric()) {
            return lists;
        }
        Plan words = firstPair(columns, Column::sharesWords);
        if (words != null) {
            // Beside a student, such columns may as well hold grades.
            return table.columns(column -> column.heading.isPerson() && !words.reads(column))
                            .isEmpty()
                    ? words
                    : null;
        }
        Column a = columns.get(0);
        Column b = columns.get(1);
        boolean plain = columns.size() == 2 || !a.numeric || !b.numeric || areWeights(table, a, b, columns.get(2));
        return plain && areEnds(a, b) ? Plan.pairs(a, b) : null;
    }

    private static @Nullable Plan byHeader(Table table, List<Column> columns) {
        List<Heading> headings = table.header.stream().map(Heading::of).toList();
        if (headings.contains(Heading.SOURCE) && headings.contains(Heading.TARGET)) {
            Column source = table.column(headings.indexOf(Heading.SOURCE));
            return withFurther(table, source, table.column(headings.indexOf(Heading.TARGET)));
        }
        BiPredicate<Column, Column> alike = (a, b) ->
                !a.is(Heading.REMARK, Heading.NEIGHBOR) && a.numeric == b.numeric && Heading.areAlike(a.name, b.name);
        Plan found = firstPair(columns, alike.and(Column::shares));
        found = found != null ? found : firstPair(columns, alike);
        List<Column> neighbors = table.columns(column -> column.is(Heading.NEIGHBOR) && !column.isMarks());
        if (found != null || neighbors.isEmpty()) {
            return found;
        }
        Column b = neighbors.get(0);
        String some = String.join(",", b.values.subList(0, Math.min(100, b.values.size())));
        List<Integer> ids =
                Cell.split(some, Links.SEPARATORS).stream().map(table.grid::id).toList();
        // An index without a name is no vertex.
        List<Column> before = table.columns(a -> a.index < b.index
                && !a.is(Heading.REMARK)
                && !(a.name.isEmpty() && a.index < b.index - 1 && a.isIndex() && table.column(a.index + 1).numeric));
        List<Plan> numbered = before.stream()
                .filter(a -> a.numeric && ids.stream().anyMatch(a.ids::get))
                .map(a -> withFurther(table, a, b))
                .toList();
        if (numbered.size() > 1) {
            // Numbers match by chance, and the numbers of the rows match all.
            throw Layouts.doubt(
                    table, "it is not clear which column " + table.describe(b.side) + " refers to", numbered);
        }
        return before.stream()
                .max(Comparator.comparingLong(
                        a -> ids.stream().filter(a.ids::get).count()))
                .map(a -> withFurther(table, a, b))
                .filter(plan -> plan.layout() == InputFormat.ADJACENCY_LIST
                        || areEnds(table.column(plan.left().first()), b))
                .orElse(null);
    }

    /** Further columns of neighbors, or several in a cell, make the pairs lists. */
    private static Plan withFurther(Table table, Column vertex, Column first) {
        Side neighbors = Groups.family(
                table, first, other -> other.is(first.heading) || (other.name.isEmpty() && first.is(Heading.NEIGHBOR)));
        Plan lists = Plan.lists(vertex.side, neighbors);
        return lists.isPossible()
                        && (neighbors.isWide()
                                || !Links.separators(table, lists).isEmpty())
                ? lists
                : Plan.pairs(vertex, first);
    }

    private static @Nullable Plan firstPair(List<Column> columns, BiPredicate<Column, Column> related) {
        for (int a = 0; a < columns.size(); a++) {
            for (Column b : columns.subList(a + 1, columns.size())) {
                if (related.test(columns.get(a), b)) {
                    return Plan.pairs(columns.get(a), b);
                }
            }
        }
        return null;
    }

    /** Whether a column only numbers the rows, or repeats a word between numbers, as in "1 to 2". */
    static boolean isIdle(Table table, Column column) {
        Column next = table.column(column.index + 1);
        boolean unnamed = Heading.bare(column.name).isEmpty() && column.index < table.header.size();
        boolean key =
                column.is(Heading.KEY) || unnamed || (table.header.isEmpty() && !next.numeric && !next.isConstant());
        return column.numeric
                ? key && column.isUnique()
                : column.isConstant()
                        && next.numeric
                        && next.filled > 0
                        && table.header.isEmpty()
                        && table.column(column.index == 0 ? 2 : 0).numeric;
    }

    /** Whether two columns hold one kind of thing. Numbers match by chance, so any header must then confirm it. */
    static boolean areEnds(Column a, Column b) {
        if (Heading.areAlike(a.name, b.name) || Heading.namesBothEnds(List.of(a.name, b.name)) || a.sharesWords(b)) {
            return true;
        }
        if (b.is(Heading.NEIGHBOR)) {
            // One number for each vertex may count its neighbors.
            return !b.numeric || (a.numeric && !(a.isUnique() && b.name.endsWith("s")));
        }
        if (!Heading.isGenerated(a.name) || !Heading.isGenerated(b.name)) {
            return false;
        }
        if (a.shares(b) || a.cells.length == 1) {
            return true;
        }
        List<String> kinds = values(a, b).map(NameShape::kind).distinct().toList();
        if (kinds.size() > 1 || kinds.contains(NameShape.WORDS)) {
            return kinds.size() == 1 && a.cells.length <= FEW_ROWS;
        }
        // The two sides of a bipartite graph share one run of numbers, as students and exams do not.
        LongSummaryStatistics numbers = numbers(a, b);
        return numbers.getMax() - numbers.getMin() < 2 * numbers.getCount() + FEW_ROWS
                && a.all(name -> name.matches("(?!0\\d)[\\p{L}\\w]++"));
    }

    /** Whether the numbers after the first two of a row are surely no vertices. */
    private static boolean areWeights(Table table, Column a, Column b, Column c) {
        if (!c.isWhole() || c.isConstant()) {
            return true;
        }
        boolean ragged = table.width > a.index + 4 || table.anyRow(row -> table.width(row) < table.width);
        boolean simple = !table.anyRow(row -> b.cells[row] == c.cells[row]);
        boolean path = !table.anyRow(row -> row > 0 && a.cells[row] != b.cells[row - 1]);
        if (ragged
                || (simple
                        && b.shares(c)
                        && ((a.isIndex() && !path)
                                || numbers(a, a).getMin() > numbers(b, c).getMax()))) {
            return false;
        }
        boolean third =
                simple && numbers(c, c).getMax() <= numbers(a, b).getMax() + 2 && 3 * c.values.size() > b.values.size();
        boolean ascending = !table.anyRow(row -> number(table, row, c) < number(table, row, b));
        return !third || table.anyRow(row -> a.cells[row] == c.cells[row]) || (!ascending && table.size() <= 20);
    }

    private static long number(Table table, int row, Column column) {
        return CellValue.wholeNumber(table.text(row, column.index));
    }

    private static LongSummaryStatistics numbers(Column a, Column b) {
        return values(a, b).mapToLong(CellValue::wholeNumber).summaryStatistics();
    }

    private static Stream<String> values(Column a, Column b) {
        return Stream.concat(a.values.stream(), b.values.stream());
    }
}
