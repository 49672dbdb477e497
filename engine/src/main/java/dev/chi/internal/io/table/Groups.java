package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of groups and of their items, such as students and their exams, either way round. */
final class Groups {
    private static final int MOST_COMPARED = 24;
    private static final int FEW_ROWS = 3;

    private Groups() {}

    /** The groups that the header confirms, or null. */
    static @Nullable Plan find(Table table) {
        Plan marks = ofMarks(table);
        List<Column> events = table.columns(column -> column.is(Heading.EVENT) && !column.isMarks());
        if (marks != null || events.isEmpty()) {
            return marks;
        }
        List<Column> owners = table.columns(column -> mayOwn(column) && !column.sharesWords(events.get(0)));
        boolean edges = Heading.namesBothEnds(table.header)
                || !table.columns(column -> column.is(Heading.NEIGHBOR)).isEmpty();
        if (edges && owners.stream().noneMatch(column -> column.heading.isPerson())) {
            return null;
        }
        Side series = events.stream()
                .limit(FEW_ROWS)
                .map(event -> family(table, event, column -> !mayOwn(column) && !column.is(Heading.NEIGHBOR)))
                .max(Comparator.comparingInt(side -> side.columns().size()))
                .orElseThrow();
        if (series.isWide()) {
            return ofWideRows(table, series, owners);
        }
        Column listed = events.get(events.size() - 1);
        for (Column owner : owners.isEmpty() ? List.of(table.column(0)) : owners) {
            Plan plan = Plan.groups(owner.side, listed.side);
            if (owner.index < listed.index
                    && !owner.sharesWords(listed)
                    && !Links.separators(table, plan).isEmpty()) {
                return plan;
            }
        }
        if (owners.isEmpty()) {
            return null;
        }
        Column last = owners.get(owners.size() - 1);
        Side members = family(table, last, column -> column.is(last.heading) || column.name.isEmpty());
        Side owner = members.isWide() && last.heading.isPerson() ? members : owner(owners, events);
        return Plan.groups(owner, item(table, owner, events).side);
    }

    static boolean mayOwn(Column column) {
        boolean counts = column.numeric && !column.isUnique() && Heading.isPlural(column.name);
        return column.is(Heading.PERSON_ID, Heading.PERSON, Heading.NAME, Heading.KEY) && !counts;
    }

    /** A column with those that hold the same kind of thing: they share its names, are headed alike, or run on. */
    static Side family(Table table, Column one, Predicate<Column> eligible) {
        List<Column> members = new ArrayList<>(List.of(one));
        for (Column column : table.columns(other -> other.index != one.index && eligible.test(other))) {
            boolean runsOn =
                    one.index == table.header.size() - 1 && column.index > one.index && Heading.isPlural(one.name);
            if (runsOn
                    || Heading.areAlike(one.name, column.name)
                    || members.stream().limit(MOST_COMPARED).anyMatch(column::sharesWords)) {
                members.add(column);
            }
        }
        Side side = Side.of(members, false);
        int last = Collections.max(side.columns());
        return last < table.header.size() ? side : side.with(table.from(last), false);
    }

    /** A group on each row. Two columns without a student are as well the ends of an edge. */
    private static @Nullable Plan ofWideRows(Table table, Side items, List<Column> owners) {
        List<Column> named = having(owners, column -> !column.is(Heading.KEY));
        if (items.columns().size() == 2 && named.isEmpty() && table.width == table.header.size() && table.isGuessed()) {
            return null;
        }
        int[] top = table.column(items.first()).cells;
        boolean odd = table.anyRow(row -> top[row] == Grid.EMPTY || top[row] == table.at(row, items.first() + 1));
        if (owners.isEmpty()
                && (odd || table.size() > FEW_ROWS)
                && table.columns(column -> column.values.size() < column.filled).isEmpty()) {
            throw Layouts.unsettled(table, "each row may be a group, or each column a list");
        }
        Plan byRow = Plan.groups(Side.ROW, items);
        Side owner = Side.of(named, true);
        if (named.isEmpty()
                || owners.stream().anyMatch(Column::isUnique)
                || IntStream.of(table.keys(owner, true)).distinct().count() == table.size()) {
            return byRow;
        }
        if (named.stream().map(column -> column.name).distinct().count() < named.size()) {
            throw new BadInput(table.line(), "two tables stand side by side; put one below the other");
        }
        List<Plan> single = table.columns(column -> column.is(Heading.EVENT) && !column.name.matches(".*\\d")).stream()
                .map(column -> Plan.groups(owner, column.side))
                .toList();
        String question = table.describe(owner) + " has a name twice: one student, or two?";
        throw Layouts.doubt(table, question, Doubt.plus(List.of(Plan.groups(owner, items), byRow), single));
    }

    /** An id tells students apart, unless it only numbers the rows or the exams. Without one, it takes the whole name. */
    private static Side owner(List<Column> all, List<Column> events) {
        Column event = events.get(0);
        List<Column> owners = having(
                all,
                column -> column.heading.isPerson() || !column.follows(event.cells) || !event.follows(column.cells));
        owners = owners.isEmpty() ? all : owners;
        owners = owners.stream().allMatch(Column::isUnique) ? owners : having(owners, column -> !column.isUnique());
        List<Column> names = having(owners, column -> column.is(Heading.PERSON, Heading.NAME));
        List<Column> ids = having(owners, column -> column.is(Heading.PERSON_ID));
        List<Column> keys =
                having(owners, key -> key.is(Heading.KEY) && names.stream().allMatch(name -> name.follows(key.cells)));
        return ids.isEmpty() && keys.isEmpty()
                ? Side.of(names, true)
                : Doubt.plus(ids, keys).get(0).side;
    }

    /** A column that has one value for each student is no exam, and a code is surer than the title that goes with it. */
    private static Column item(Table table, Side owner, List<Column> events) {
        int[] owners = owner.isWide() ? new int[table.size()] : table.keys(owner, true);
        List<Column> varying = having(events, event -> !event.follows(owners));
        Column first = Doubt.plus(varying, events).get(0);
        List<Column> finer = having(
                varying,
                other -> other.name.matches("(?is).*(code|id|no|number)")
                        && first.follows(other.cells)
                        && !other.follows(first.cells));
        return finer.isEmpty() ? first : finer.get(0);
    }

    /** Marks under names, where each row is one student or one exam. */
    private static @Nullable Plan ofMarks(Table table) {
        List<Column> all = IntStream.range(0, table.header.size())
                .mapToObj(table::column)
                .filter(column -> !column.name.isEmpty() && column.isMarks() && !Heading.isTotal(column.name))
                .filter(column -> !column.is(Heading.STATUS, Heading.PERIOD)
                        && !(column.is(Heading.REMARK) && column.values.size() < 2))
                .toList();
        // A column of Yes and No among columns of x says something else.
        List<String> styles = all.stream()
                .map(Groups::yes)
                .filter(yes -> !yes.isEmpty())
                .sorted()
                .toList();
        List<Column> marks = having(
                all,
                column -> !styles.isEmpty() && styles.get(styles.size() / 2).startsWith(yes(column)));
        if (marks.size() < 2 || table.width < 3) {
            return null;
        }
        List<Column> labels = table.columns(column -> column.index < marks.get(0).index);
        List<Column> owners = having(labels, Groups::mayOwn);
        List<Column> events = having(labels, column -> column.is(Heading.EVENT));
        Side side = Side.of(marks, false);
        if (events.size() > 1
                || Heading.relate(table.header.subList(0, marks.get(0).index))
                || labels.stream().anyMatch(a -> table.columns(a::sharesWords).size() > 1)) {
            return null;
        }
        if (!events.isEmpty() && events.get(0).isUnique()) {
            return Plan.groups(side, events.get(0).side);
        }
        if (table.isGuessed() && owners.stream().allMatch(column -> column.is(Heading.KEY))) {
            Plan plan = Plan.groups(labels.isEmpty() ? Side.ROW : labels.get(labels.size() - 1).side, side);
            throw Layouts.doubt(
                    table, "the rows are not the columns, as in an adjacency matrix", List.of(plan, plan.turned()));
        }
        return owners.isEmpty() ? Plan.groups(Side.ROW, side) : ofWideRows(table, side, owners);
    }

    /** The first character of a column's word for yes, if it has one. */
    private static String yes(Column marks) {
        String word = marks.values.stream()
                .filter(cell -> !Cell.isNo(cell))
                .findFirst()
                .orElse(" ");
        return word.substring(0, 1).strip().toLowerCase(Locale.ROOT);
    }

    private static List<Column> having(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }
}
