package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One graph from rows that each enrol a student for an exam, or for several. The exams of one student all conflict. */
final class EnrolmentsParser implements EntryParser {
    /** So few repeated enrolments are resits or slips. */
    private static final int REPEATS_ONE_IN = 8;

    /** What people write for the student above. */
    private static final Set<String> DITTO = Set.of("\"", "''", "\u201D", "\u3003", "-", "ditto");

    private final Table table;
    private final LineInput input;
    private final Rows rows;
    private final List<KeyColumn> owners;
    private final List<KeyColumn> items;
    private final List<KeyColumn> unknown;
    private final int firstOwner;
    private final int firstItem;

    /** The separators of {@link ListCells}, where one row has all exams of a student, or all students of an exam. */
    private final char withinItems;

    private final char withinOwners;

    /** Whether the exams go on to the end of the row. */
    private final boolean openEnded;

    private final boolean plural;
    private final boolean ownersDiffer;
    private boolean done;

    EnrolmentsParser(Table table, EnrolmentColumns columns) {
        this.table = table;
        this.input = table.input();
        this.rows = new Rows(input, table.dialect());
        this.owners = columns.owners().stream().map(KeyColumn::new).toList();
        this.items = columns.items().stream()
                .map(column -> new KeyColumn(List.of(column)))
                .toList();
        this.unknown = EnrolmentColumns.unknown(table).stream()
                .map(column -> new KeyColumn(List.of(column)))
                .toList();
        this.firstOwner = columns.owners().get(owners.size() - 1).get(0);
        this.firstItem = columns.items().get(items.size() - 1);
        this.ownersDiffer =
                new HashSet<>(table.cells(firstOwner)).size() == table.data().size();
        this.plural = ColumnNames.isPlural(table.name(firstItem));
        this.withinItems = separatorOfItems();
        this.withinOwners = withinItems == ListCells.NONE && Role.of(table.name(firstOwner)) == Role.PERSONS
                ? ListCells.separator(table.data(), firstItem, firstOwner, true)
                : ListCells.NONE;
        this.openEnded = table.chosen().isEmpty()
                && (table.names().isEmpty() || ColumnNames.repeatsToEnd(table.names(), firstItem));
    }

    /** Under a name such as "Exams", the one row of a student lists them, even if no two students share any. */
    private char separatorOfItems() {
        char found = ListCells.separator(table.data(), firstOwner, firstItem, plural);
        String cells = found == ListCells.NONE && plural && ownersDiffer ? String.join("", table.cells(firstItem)) : "";
        return (char)
                ";|,\n".chars().filter(c -> cells.indexOf(c) >= 0).findFirst().orElse(found);
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        input.startRecord();
        if (table.isGuessed()
                && table.dialect().separator() == Dialect.BLANKS
                && !table.data().isEmpty()
                && table.data().stream()
                        .allMatch(row -> row.cells().size() < table.names().size())
                && firstItem > 1) {
            throw new BadInput(
                    table.line(),
                    "blanks split the header into more cells than any row; separate the columns with commas or tabs");
        }
        for (long previous = table.line(); rows.nextAfter(table.preamble().lastLine()); previous = rows.line()) {
            Row row = new Row(rows.line(), rows.cells());
            String first = row.filled().get(0);
            if (ColumnNames.isTotal(first)
                    || isSubtotal(row)
                    || (ColumnNames.isFooter(first)
                            && (row.filled().size() == 1
                                    || row.line() > previous + 1
                                    || CellValue.of(row.filled().get(1)).isNumber())
                            && input.peekLine().isBlank())) {
                input.warnings.warn(
                        Warnings.Kind.READING,
                        row.line(),
                        "skipped " + row.quoted() + " as a total or a closing remark");
            } else if (!row.cells().equals(table.names())) {
                read(row);
            }
        }
        KeyColumn owner = chooseOwner();
        KeyColumn item = chooseItem(owner);
        unknown.forEach(other -> doubt(other, owner, item));
        return build(owner, item);
    }

    /** Refuses the table if another column tells namesakes apart, or the rows that would repeat an enrolment. */
    private void doubt(KeyColumn other, KeyColumn owner, KeyColumn item) {
        boolean repeats = other.firstBlankLine() == 0 && other.distinct() < other.size();
        if (repeats
                && (role(owner) == Role.NAME || (role(owner) == Role.PERSON && !table.isNumeric(owner.columns.get(0))))
                && other.distinct() > owner.distinct()
                && 3 * other.distinct() <= 2 * other.size()
                && other.determines(owner)) {
            throw twoWays("the student", other, item, owner, item);
        }
        long enrolments = owner.pairs(item).distinct().count();
        if (repeats
                && enrolments < owner.size() - owner.size() / REPEATS_ONE_IN
                && owner.pairs(other).distinct().count() > enrolments) {
            throw new BadInput(
                    table.line(),
                    "the exam may be " + describe(item) + " (" + option(owner, item) + "), " + describe(other) + " ("
                            + option(owner, other) + "), or both together (join them in one column)");
        }
    }

    /** As a spreadsheet puts "Algebra Count, 17" under each group. */
    private static boolean isSubtotal(Row row) {
        List<String> cells = row.filled();
        return cells.size() == 2
                && (cells.get(0).endsWith(" Count") || cells.get(0).endsWith(" Total"))
                && CellValue.of(cells.get(1)).isNumber();
    }

    private void read(Row row) {
        int width = table.names().size();
        // Blanks inside a name, or a separator inside one without quotes, shift the cells after it.
        boolean shifted = !openEnded || (!plural && (table.dialect().separator() == Dialect.BLANKS || !ownersDiffer));
        if (table.isGuessed() && width > 0 && row.cells().size() > width && shifted) {
            throw new BadInput(
                    row.line(),
                    "expected " + width + " cells as in the header, found "
                            + row.cells().size() + " (" + row.quoted()
                            + "); put a name with the separator in double quotes");
        }
        if (!Text.isUtf8(rows.bytes(), rows.from(firstItem), rows.to(firstItem))) {
            input.warnings.codePage(row.line(), row.cell(firstItem));
        }
        List<String> exams = new ArrayList<>();
        for (int cell = firstItem; cell < (openEnded ? row.cells().size() : firstItem + 1); cell++) {
            exams.addAll(ListCells.split(row.cell(cell), withinItems));
        }
        exams.removeIf(CellValue::isPlaceholder);
        List<String> students = ListCells.split(row.cell(firstOwner), withinOwners);
        students.removeIf(DITTO::contains);
        input.limits.checkEdges(items.get(0).size() + (long) exams.size() * students.size());
        for (String exam : exams.isEmpty() ? List.of("") : exams) {
            for (String student : students.isEmpty() ? List.of("") : students) {
                owners.forEach(owner -> owner.add(cell(owner, row, firstOwner, student), row.line()));
                items.forEach(item -> item.add(cell(item, row, firstItem, exam), row.line()));
                unknown.forEach(other -> other.add(row.cell(other.columns.get(0)), row.line()));
            }
        }
    }

    private static String cell(KeyColumn key, Row row, int splitColumn, String part) {
        if (key.columns.size() == 1) {
            return key.columns.get(0) == splitColumn ? part : row.cell(key.columns.get(0));
        }
        String whole = key.columns.stream().map(row::cell).collect(Collectors.joining("\t"));
        return whole.isBlank() ? "" : whole;
    }

    /** A bare "ID" may number the students, the rows or the exams, which only its cells tell. */
    private KeyColumn chooseOwner() {
        owners.forEach(KeyColumn::fillDown);
        KeyColumn last = owners.get(owners.size() - 1);
        for (KeyColumn key : owners.subList(0, owners.size() - 1)) {
            if (role(key) != Role.KEY) {
                return key;
            }
            boolean numbersRows = key.distinct() == key.size() && last.distinct() < last.size();
            if (!numbersRows && key.determines(last)) {
                return key;
            }
            if (!numbersRows && items.stream().noneMatch(item -> item.determines(key))) {
                throw twoWays("the student", key, items.get(0), last, items.get(0));
            }
        }
        return last;
    }

    /** A column that has one value for each student is no exam, and a code is surer than the title that goes with it. */
    private KeyColumn chooseItem(KeyColumn owner) {
        items.stream()
                .filter(item -> item.columns.get(0) < owner.columns.get(0))
                .forEach(KeyColumn::fillDown);
        List<KeyColumn> varying =
                items.stream().filter(item -> !owner.determines(item)).toList();
        if (varying.isEmpty()
                && table.isGuessed()
                && !role(owner).isPerson()
                && owner.size() > 1
                && (role(owner) != Role.NAME || items.get(0).distinct() == owner.size())) {
            throw new BadInput(
                    table.line(),
                    "no value of " + describe(owner) + " has two of " + describe(items.get(0))
                            + ", so this is a table of vertices and not of edges; --input-format groups reads it as enrolments all the same");
        }
        KeyColumn best = (varying.isEmpty() ? items : varying).get(0);
        for (KeyColumn other : varying) {
            boolean finer = other.determines(best);
            boolean coarser = best.determines(other);
            boolean oneThing = ColumnNames.stem(name(best)).equals(ColumnNames.stem(name(other)));
            if (!(finer && coarser)
                    && !(oneThing
                            && (finer ? ColumnNames.isCode(name(other)) : coarser && ColumnNames.isCode(name(best))))) {
                throw twoWays("the exam", owner, best, owner, other);
            }
            best = finer && !coarser ? other : best;
        }
        return best;
    }

    private BadInput twoWays(String what, KeyColumn owner, KeyColumn item, KeyColumn otherOwner, KeyColumn otherItem) {
        boolean exam = owner.equals(otherOwner);
        return new BadInput(
                table.line(),
                what + " may be " + describe(exam ? item : owner) + " (" + option(owner, item) + ") or "
                        + describe(exam ? otherItem : otherOwner) + " (" + option(otherOwner, otherItem) + ")");
    }

    private static String option(KeyColumn owner, KeyColumn item) {
        return Table.columnsOption(owner.columns.get(0), item.columns.get(0));
    }

    private Entry.Parsed build(KeyColumn owner, KeyColumn item) {
        if (owner.firstBlankLine() > 0) {
            throw new BadInput(owner.firstBlankLine(), describe(owner) + " is empty, so the row belongs to no group");
        }
        NamedGraph graph = new NamedGraph(input);
        VertexNames students = new VertexNames(input);
        int[] vertices = item.vertices(graph.names);
        int[] groups = owner.vertices(students);
        long[] enrolments = IntStream.range(0, item.size())
                .filter(row -> item.get(row) != KeyColumn.BLANK)
                .mapToLong(row -> (long) groups[owner.get(row)] << Integer.SIZE | vertices[item.get(row)])
                .sorted()
                .toArray();
        for (int from = 0, to = 0; from < enrolments.length; from = to) {
            while (to < enrolments.length && enrolments[to] >> Integer.SIZE == enrolments[from] >> Integer.SIZE) {
                to++;
            }
            graph.joinAll(Arrays.stream(enrolments, from, to)
                    .mapToInt(enrolment -> (int) enrolment)
                    .toArray());
        }
        if (table.isGuessed()) {
            graph.names.refuseLists(
                    table.line(), "put one on each row, or give --input-format groups if it is one name");
        }
        table.preamble().confirm(graph.names, input.warnings);
        table.preamble()
                .note(
                        input,
                        "enrolments: " + Warnings.count(students.labels().size(), "") + " of " + describe(owner) + ", "
                                + Warnings.count(graph.order(), "") + " of " + describe(item));
        return graph.build(table.line());
    }

    private String name(KeyColumn key) {
        return table.name(key.columns.get(0));
    }

    private Role role(KeyColumn key) {
        return Role.of(name(key));
    }

    private String describe(KeyColumn key) {
        return key.columns.stream().map(table::describe).collect(Collectors.joining(" with "));
    }
}
