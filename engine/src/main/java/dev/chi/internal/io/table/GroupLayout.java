package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.header.Role;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.Optional;

/**
 * Recognises rows of items that all conflict, and says where the items stand.
 *
 * @param first the first column of items
 * @param end the column after the last
 */
record GroupLayout(Dialect dialect, Preamble preamble, Shape shape, int first, int end) {
    enum Shape {
        /** A row is a group. */
        ROWS,
        /** Likewise, after a label and a colon. */
        LABELLED_ROWS,
        /** The header names the items, and a row marks those of its group. */
        MARKS
    }

    private static final int ALL = Integer.MAX_VALUE;

    /** The extension {@code .stu} says so, and a header such as "Student, Exam 1, Exam 2". */
    static Optional<Candidate> recognise(Table table) {
        String option = "items that all conflict (--input-format groups)";
        if (table.sample().extension().equals("stu")) {
            return Optional.of(new Candidate(Candidate.Evidence.EXTENSION, option, () -> parser(table)));
        }
        int marks = headerOfMarks(table.rows());
        if (marks >= 0 && marksStudents(table.rows(), marks)) {
            return Optional.of(new Candidate(Candidate.Evidence.MARK, option, () -> parser(table)));
        }
        ColumnNames.Series series = ColumnNames.series(table.names());
        boolean student = table.names().stream()
                .limit(series.start())
                .anyMatch(name -> Role.of(name).isPerson());
        boolean evident = series.length() > 0
                && !ColumnNames.namesBothEnds(table.names())
                && (student || (series.length() > 2 && series.holdsItems()));
        return evident
                ? Optional.of(new Candidate(Candidate.Evidence.HEADER, option, () -> ofRows(table)))
                : Optional.empty();
    }

    /** Whether the rows under a header of marks are students, and so none of its columns. */
    private static boolean marksStudents(List<Row> rows, int header) {
        List<String> names = rows.get(header).cells();
        int labels = labels(names);
        boolean square = rows.size() - header - 1 == names.size() - labels;
        return names.stream()
                        .limit(labels)
                        .map(Role::of)
                        .anyMatch(role -> role.isPerson() || (role == Role.NAME && !square))
                && names.stream()
                        .skip(labels)
                        .allMatch(name -> Role.of(name) == Role.OTHER || ColumnNames.isTotal(name))
                && rows.stream()
                        .skip(header + 1L)
                        .noneMatch(row -> names.contains(row.cell(0)) && !ColumnNames.isTotal(row.cell(0)));
    }

    /** How many columns stand before the marks: the first, and any others that name the student. */
    private static int labels(List<String> header) {
        return 1
                + (int) header.stream()
                        .skip(1)
                        .limit(3)
                        .takeWhile(name -> !name.isEmpty() && ColumnNames.labelsRows(name))
                        .count();
    }

    /** Whether numbered columns hold the items. */
    static boolean hasSeries(Table table) {
        return table.chosen().isEmpty() && ColumnNames.series(table.names()).holdsItems();
    }

    /** The parser of a table that is known to hold groups. */
    static Parser parser(Table known) {
        LineInput input = known.input();
        if (ListLayout.hasColons(known.sample())) {
            ListLayout lists = ListLayout.of(known.sample(), input.options);
            return new GroupsParser(
                    input, new GroupLayout(lists.dialect(), lists.preamble(), Shape.LABELLED_ROWS, 0, ALL));
        }
        if (!input.options.columns().isEmpty()) {
            return new EnrolmentsParser(
                    known,
                    EnrolmentColumns.owning(
                            known, known.chosen().get(0), known.chosen().get(1)));
        }
        Table table = Table.of(input, known.sample(), true);
        int marksHeader = headerOfMarks(table.rows());
        if (marksHeader < 0) {
            return ofRows(table);
        }
        Row header = table.rows().get(marksHeader);
        Preamble preamble = Preamble.endingIn(table.rows(), marksHeader);
        boolean labelled = ColumnNames.labelsRows(header.cell(0))
                || !preamble.data().stream().allMatch(row -> isMark(row.cell(0)));
        int width = header.cells().size();
        int end = ColumnNames.isTotal(header.cell(width - 1)) ? width - 1 : width;
        return new GroupsParser(
                input,
                new GroupLayout(table.dialect(), preamble, Shape.MARKS, labelled ? labels(header.cells()) : 0, end));
    }

    private static Parser ofRows(Table table) {
        List<String> names = table.names();
        ColumnNames.Series series = ColumnNames.series(names);
        if (series.length() > 0 && (series.start() > 0 || series.holdsItems())) {
            int end = series.start() + series.length();
            return rows(table, series.start(), end == names.size() ? ALL : end);
        }
        EnrolmentColumns enrolments = EnrolmentColumns.of(table);
        boolean labelled = !names.isEmpty() && ColumnNames.labelsRows(names.get(0));
        boolean twoColumns = table.data().stream().allMatch(row -> row.cells().size() <= 2);
        if (enrolments != null
                || (labelled && names.size() == 2)
                || (twoColumns && ListCells.separator(table.data(), 0, 1, false) != ListCells.NONE)) {
            return new EnrolmentsParser(table, enrolments == null ? EnrolmentColumns.owning(table, 0, 1) : enrolments);
        }
        boolean personLast =
                names.size() > 1 && Role.of(names.get(names.size() - 1)).isPerson();
        return rows(table, labelled ? 1 : 0, personLast ? names.size() - 1 : ALL);
    }

    private static Parser rows(Table table, int first, int end) {
        return new GroupsParser(
                table.input(), new GroupLayout(table.dialect(), table.preamble(), Shape.ROWS, first, end));
    }

    /** The index of a row of three or more names, under which are only labels and marks such as 1, 0 and x; or -1. */
    static int headerOfMarks(List<Row> rows) {
        for (int i = 0; i < Math.min(rows.size() - 1, Dialect.MAX_TITLES); i++) {
            List<String> header = rows.get(i).cells();
            int width = header.size();
            int end = ColumnNames.isTotal(header.get(width - 1)) ? width - 1 : width;
            List<Row> below = rows.subList(i + 1, rows.size());
            int labels = labels(header);
            if (end > labels + 1
                    && header.stream()
                            .skip(1)
                            .noneMatch(name -> CellValue.of(name).isNumber() && isMark(name))
                    && !header.subList(1, end).stream().allMatch(GroupLayout::isMark)
                    && below.stream()
                            .filter(row -> !ColumnNames.isTotal(row.cell(0)))
                            .allMatch(row -> row.cells().size() <= width
                                    && row.cells().stream()
                                            .limit(end)
                                            .skip(labels)
                                            .allMatch(GroupLayout::isMark))
                    && below.stream().filter(row -> row.cells().size() > 2).count() > 1) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isMark(String cell) {
        CellValue value = CellValue.ofEntry(cell);
        return (value == CellValue.ZERO || value == CellValue.ONE) && !cell.matches("0\\d++");
    }
}
