package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.names.NameShape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains each column that a plan does not read. One that could leave rows out, or hold more names, is a doubt. */
final class OtherColumns {
    private static final int MOST_VALUES = 4;

    private final Table table;
    private final Plan plan;
    private final Column column;

    /** The first column of each side, and whether each row is a group or an item of its own. */
    private final Column left;

    private final Column right;
    private final boolean byRow;

    private OtherColumns(Table table, Plan plan, Column column) {
        this.table = table;
        this.plan = plan;
        this.column = column;
        this.right = table.column(plan.right().first());
        this.left = plan.left().isRow() ? right : table.column(plan.left().first());
        this.byRow = plan.isGroups()
                && (plan.left().isRow()
                        || plan.left().isWide()
                        || table.column(Math.min(left.index, right.index)).isUnique());
    }

    /** Returns the other columns. Those that the options leave out can still be asked about their rows. */
    static List<Column> check(Table table, Plan plan) {
        List<Column> others = table.columns(column -> !plan.reads(column) && !table.filtered.contains(column.index));
        boolean guessed = table.options.columns().isEmpty() && (table.isGuessed() || plan.isGroups());
        for (Column column : others) {
            if (column.any(Cell.UNCALCULATED::equals) && table.options.columns().isEmpty()) {
                throw new BadInput(table.line(column.firstRow()), Cell.explainError(Cell.UNCALCULATED));
            }
            OtherColumns judge = new OtherColumns(table, plan, column);
            boolean excludes = judge.mayExclude();
            if (excludes && !table.options.rows().contains("all")) {
                throw judge.whichRows();
            } else if (guessed && !excludes && !judge.isHarmless()) {
                throw judge.whichColumns();
            }
        }
        return others;
    }

    /** A status, a yes or no, a mark on some rows, a date on a few, or a zero. */
    private boolean mayExclude() {
        boolean gaps = hasGaps();
        if ((column.values.size() == 1 && !gaps)
                || (column.isIndex() && (column.index < right.index || column.is(Heading.KEY)))) {
            return false;
        }
        if (column.is(Heading.STATUS) || column.isMarks()) {
            return true;
        }
        if (!column.numeric) {
            return column.any(Cell::isDropped)
                    || (2 * column.filled <= table.size() && gaps && column.all(Cell::isTime))
                    || (column.values.size() == 1 && column.is(Heading.OTHER) && !column.name.isEmpty());
        }
        boolean zero = column.any(Cell::isNo)
                && table.anyRow(row ->
                        isFull(row) && column.cells[row] != Grid.EMPTY && Cell.isNo(table.text(row, column.index)));
        return plan.isGroups()
                ? zero && !byRow && !follows()
                : (zero || (gaps && table.isHeaded())) && !(follows() && column.values.size() > MOST_VALUES);
    }

    private boolean hasGaps() {
        return table.anyRow(row -> column.cells[row] == Grid.EMPTY && isFull(row));
    }

    private boolean isFull(int row) {
        return left.cells[row] != Grid.EMPTY && right.cells[row] != Grid.EMPTY;
    }

    /** Whether the column follows from one side, and not just because hardly any name comes twice there. */
    private boolean follows() {
        return !hasGaps()
                && Stream.of(plan.left(), plan.right())
                        .filter(side -> !side.isRow()
                                && !side.isWide()
                                && !table.column(side.first()).isUnique())
                        .map(side -> table.keys(side, side.first() <= left.index))
                        .anyMatch(keys -> column.follows(keys)
                                && IntStream.of(keys).distinct().count()
                                        <= Math.max(
                                                column.values.size(),
                                                keys.length - (column.is(Heading.OTHER) ? 2 : 1)));
    }

    private boolean isHarmless() {
        if (column.any(Cell::isMark) && column.index > right.index && Links.isMarked(table, plan.right())) {
            return Heading.isTotal(column.name) || !column.is(Heading.OTHER);
        }
        if (!table.columns(read ->
                        plan.reads(read) && (read.sharesWords(column) || Heading.areAlike(read.name, column.name)))
                .isEmpty()) {
            return false;
        }
        if (column.is(Heading.EVENT) && byRow) {
            return column.name.equalsIgnoreCase("class") || (!plan.right().isWide() && column.isUnique());
        }
        if (column.name.isEmpty() && column.index > right.index && !column.isConstant()) {
            // The tail of a name that holds the separator, unless it is a weight or a note.
            return table.header.isEmpty() ? column.numeric : column.all(cell -> cell.split(" ", 3).length > 2);
        }
        boolean named = column.is(Heading.REMARK)
                || (byRow && !column.is(Heading.OTHER))
                || (column.heading.isPerson() && left.is(Heading.PERSON_ID));
        boolean measures = column.numeric ? !plan.isGroups() || byRow || !column.isWhole() : column.all(Cell::isTime);
        String kind = NameShape.kind(column.values.get(0));
        boolean labels = column.values.size() == column.filled
                && (column.isUnique() || column.is(Heading.NEIGHBOR))
                && (!column.is(Heading.OTHER)
                        || !right.any(cell -> NameShape.kind(cell).equals(kind)));
        return column.isConstant() || named || measures || labels || follows();
    }

    private Doubt whichRows() {
        List<String> noes = values().stream()
                .filter(cell -> Cell.isNo(cell) && (column.numeric || !cell.isEmpty()))
                .limit(2 * MOST_VALUES)
                .toList();
        List<Answer> answers = new ArrayList<>(noes.isEmpty() ? List.of() : List.of(rows("!=", noes)));
        answers.addAll(column.isMarks() || !column.numeric ? byValue() : List.of());
        answers.add(new Answer("all rows", given -> given.withRows(Doubt.plus(given.rows(), List.of("all")))));
        return new Doubt(table.line(), table.describe(column.side) + " may say that some rows do not count", answers);
    }

    private List<String> values() {
        return column.filled < table.size() ? Doubt.plus(column.values, List.of("")) : column.values;
    }

    /** Of many values, only the lack of any is offered. */
    private List<Answer> byValue() {
        return values().stream()
                .filter(cell -> cell.isEmpty() || column.values.size() <= MOST_VALUES)
                .map(cell -> rows("=", List.of(cell)))
                .toList();
    }

    private Answer rows(String operator, List<String> cells) {
        List<String> conditions =
                cells.stream().map(cell -> (column.index + 1) + operator + cell).toList();
        String values = String.join(" or ", cells.stream().map(BadInput::quote).toList());
        return new Answer(
                "the rows where " + table.describe(column.side) + (operator.equals("=") ? " is " : " is not ") + values,
                given -> given.withRows(Doubt.plus(given.rows(), conditions)));
    }

    private Doubt whichColumns() {
        String question = table.describe(column.side) + " is not explained, and may hold names too";
        if (!plan.isGroups() && (!table.isHeaded() || column.shares(right) || column.shares(left))) {
            return Layouts.unsettled(table, question);
        }
        List<Plan> plans = new ArrayList<>(List.of(plan));
        if (plan.isGroups() && (byRow || column.is(Heading.EVENT))) {
            plans.add(Plan.groups(plan.left(), plan.right().with(column.side, false)));
        }
        if (plan.isGroups() && !byRow) {
            plans.add(Plan.groups(plan.left(), column.side));
            plans.add(Plan.groups(plan.left(), plan.right().with(column.side, true)));
            plans.add(Plan.groups(column.side, plan.right()));
            plans.add(Plan.groups(plan.left().with(column.side, true), plan.right()));
        }
        List<Answer> some =
                byValue().stream().map(answer -> plan.answer(table).and(answer)).toList();
        return new Doubt(
                table.line(),
                question,
                Doubt.plus(Layouts.doubt(table, question, plans).answers(), some));
    }
}
