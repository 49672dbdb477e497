package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid.Trait;
import dev.chi.internal.io.names.Mutuality;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the columns of a table that is no matrix, and their layout: pairs, lists of neighbors, or groups. */
final class Layouts {
    private static final int MOST_PAIRED = 4;
    private static final int MOST_SEARCHED = 100_000;

    private Layouts() {}

    static Plan choose(Table table) {
        if (!table.options.columns().isEmpty()) {
            return chosen(table);
        }
        if (table.isGuessed()
                && table.size() == 2 * table.frame.size.vertices()
                && !table.anyRow(
                        row -> row % 2 == 1 && !table.text(row - 1, 1).equals(Integer.toString(table.width(row))))) {
            throw new BadInput(table.line(), "this is GAL, with the neighbors of each vertex below it; list the edges");
        }
        List<Column> columns = table.columns(column -> true);
        Column first = table.column(columns.isEmpty() ? 0 : columns.get(0).index);
        Plan lists = Plan.lists(first.side, table.from(first.index + 1));
        if (table.anyRow(row -> table.has(row, Trait.LABELLED))) {
            requireLabels(table);
            return table.format == InputFormat.GROUPS ? Plan.groups(lists.left(), lists.right()) : lists;
        }
        Plan found = table.isGuessed() || table.options.format() == InputFormat.GROUPS ? Groups.find(table) : null;
        found = found == null && table.format != InputFormat.GROUPS ? Pairs.find(table, lists) : found;
        if (found != null && (table.isGuessed() || found.layout() == table.format)) {
            return found;
        }
        return switch (table.format) {
            case GROUPS -> ofRows(table, first, Plan.groups(lists.left(), lists.right()));
            case ADJACENCY_LIST -> lists;
            case EDGE_LIST ->
                Plan.pairs(first, table.column(columns.size() > 1 ? columns.get(1).index : first.index + 1));
            default -> throw unsettled(table, "it is not clear what the columns mean");
        };
    }

    private static void requireLabels(Table table) {
        for (int row = 0; row < table.size(); row++) {
            if (!table.has(row, Trait.LABELLED) && !table.has(row, Trait.PADDED)) {
                throw new BadInput(
                        table.line(row),
                        "expected \"NAME: NAMES\", found " + table.row(row).quoted());
            }
        }
    }

    /** Groups that are asked for, and that no header explains: a row is one, unless its first cell may name it. */
    private static Plan ofRows(Table table, Column first, Plan labelled) {
        Plan whole = Plan.groups(Side.ROW, table.from(first.index));
        Column second = table.column(first.index + 1);
        if (second.filled == 0 || table.isImplied()) {
            return whole;
        }
        if (!Links.separators(table, labelled).isEmpty()) {
            return labelled;
        }
        boolean apart = table.size() > 3 && table.columns(first::shares).size() == 1;
        if (table.isHeaded() ? !Heading.areAlike(first.name, second.name) : apart) {
            String question = table.describe(first.side) + " may name the groups, or hold items";
            throw doubt(table, question, List.of(labelled, labelled.turned(), whole));
        }
        return whole;
    }

    /** Chosen columns mean what they would if the table had no others. */
    private static Plan chosen(Table table) {
        List<String> sides = table.options.columns();
        Side left = sides.size() > 1 ? Side.parse(sides.get(0), table.header, table.width) : Side.ROW;
        Plan plan = new Plan(table.format, left, Side.parse(sides.get(sides.size() - 1), table.header, table.width));
        if (!plan.isPossible()) {
            throw new BadInput(0, "--columns must name two different sides, and for an edge list one column on each");
        }
        if (!table.isGuessed()) {
            return plan;
        }
        Plan groups = plan.as(InputFormat.GROUPS);
        Plan pairs = plan.as(InputFormat.EDGE_LIST);
        Column a = table.column(left.isRow() ? 0 : left.first());
        Column b = table.column(plan.right().first());
        if (!left.isRow()
                && !a.sharesWords(b)
                && (b.is(Heading.EVENT) ? Groups.mayOwn(a) : a.is(Heading.EVENT) && Groups.mayOwn(b))) {
            return b.is(Heading.EVENT) ? groups : groups.turned();
        }
        if (pairs.isPossible() && Pairs.areEnds(a, b)) {
            return pairs;
        }
        throw doubt(table, "it is not clear what the chosen columns mean", readings(groups));
    }

    private static List<Plan> readings(Plan groups) {
        boolean pair = groups.as(InputFormat.EDGE_LIST).isPossible();
        return List.of(groups, groups.turned(), groups.as(pair ? InputFormat.EDGE_LIST : InputFormat.ADJACENCY_LIST));
    }

    /** The doubt about a table that has no evident layout, with each that its shape allows. */
    static Doubt unsettled(Table table, String question) {
        List<Column> columns = table.columns(column -> table.width < 3 || !Pairs.isIdle(table, column));
        if (columns.size() < 2) {
            return new Doubt(table.line(), "expected two names on each row; --separator says how a row splits");
        }
        Column first = columns.get(0);
        if (table.header.isEmpty() && Heading.of(first.values.get(0)) != Heading.OTHER && !first.isUnique()) {
            return new Doubt(table.line(), table.row(0).quoted() + " seems to head the rows below it; put it on each");
        }
        if (first.numeric
                && table.size() < MOST_SEARCHED
                && Mutuality.baseByPosition(IntStream.range(0, table.size())
                                .mapToObj(row -> table.row(row).filled())
                                .toList())
                        >= 0) {
            return new Doubt(
                    table.line(), "each row has the neighbors of the vertex at its position; put that before them");
        }
        if (first.hasFractions()) {
            return new Doubt(table.line(), "the rows start with measurements; --columns A,B names the vertices");
        }
        List<Plan> plans = new ArrayList<>();
        if (columns.size() > 2) {
            plans.add(Plan.groups(Side.ROW, table.from(first.index)));
            plans.addAll(first.isUnique() ? readings(Plan.groups(first.side, table.from(first.index + 1))) : List.of());
        }
        Column last = columns.get(columns.size() - 1);
        int paired = table.header.isEmpty() && last.filled < table.size() ? 2 : MOST_PAIRED;
        for (Column b : columns.subList(0, Math.min(columns.size(), paired))) {
            for (Column a : columns.subList(0, columns.indexOf(b))) {
                boolean apart = table.columns(a::sharesWords).size() < 2
                        && table.columns(b::sharesWords).size() < 2;
                plans.addAll(a.shares(b) ? List.of(Plan.pairs(a, b)) : List.of());
                plans.addAll(
                        apart && (paired > 2 || columns.size() == 2)
                                ? readings(Plan.groups(a.side, b.side))
                                : List.of());
            }
        }
        List<Answer> answers = new ArrayList<>();
        columns.forEach(column -> cellwise(table, column).ifPresent(answers::add));
        answers.addAll(doubt(table, question, plans).answers());
        if (table.isHeaded()
                && columns.size() > 2
                && !table.options.transpose()
                && table.columns(column -> column.values.size() < column.filled).isEmpty()) {
            answers.add(0, columnwise("columns that share a name conflict", "2-", "1"));
            answers.add(0, columnwise("the names in a column conflict", "1", "2-"));
        }
        return new Doubt(last.firstRow() > 0 ? table.line(last.firstRow()) : table.line(), question, answers);
    }

    /** The reading in which each cell of a column is a group, if their parts recur. */
    private static Optional<Answer> cellwise(Table table, Column column) {
        return Links.SEPARATORS.stream()
                .filter(separator -> table.isGuessed() && Links.recur(List.of(), column, separator))
                .findFirst()
                .map(separator -> Plan.groups(Side.ROW, column.side)
                        .answer(table)
                        .and(new Answer(
                                BadInput.quote(separator) + " separates names",
                                given -> given.withSplit(List.of(separator, "")))));
    }

    private static Answer columnwise(String meaning, String groups, String items) {
        return new Answer(
                meaning,
                given -> given.withTranspose(true)
                        .withHeader(false)
                        .withFormat(InputFormat.GROUPS)
                        .withColumns(groups, items));
    }

    /** A doubt about the columns. Only readings that agree with the given options are offered. */
    static Doubt doubt(Table table, String question, List<Plan> plans) {
        List<Answer> answers = plans.stream()
                .distinct()
                .filter(plan -> plan.isPossible() && (table.isGuessed() || plan.layout() == table.format))
                .map(plan -> plan.answer(table))
                .toList();
        return new Doubt(table.line(), question, answers);
    }
}
