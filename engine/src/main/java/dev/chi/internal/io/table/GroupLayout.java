package dev.chi.internal.io.table;

import dev.chi.format.ReadOptions;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.words.CellValue;
import java.util.List;

/**
 * Where the items of conflict groups stand in a table.
 *
 * @param first the first column of items
 * @param end the column after the last
 * @param withinCells the separator of {@link ListCells}
 * @param owner for {@link Shape#PAIRS}, the column that says whose item a row holds
 */
record GroupLayout(Dialect dialect, Preamble preamble, Shape shape, int first, int end, char withinCells, int owner) {
    enum Shape {
        /** A row is a group. */
        ROWS,
        /** Likewise, after a label and a colon. */
        LABELLED_ROWS,
        /** A row is one enrolment, and the rows of one student are a group. */
        PAIRS,
        /** The header names the items, and a row marks those of its group. */
        MARKS
    }

    private static final int ALL = Integer.MAX_VALUE;

    static GroupLayout of(Sample sample, ReadOptions options) {
        if (ListLayout.hasColons(sample)) {
            ListLayout lists = ListLayout.of(sample, options);
            return plain(lists.dialect(), lists.preamble(), Shape.LABELLED_ROWS, 0, ALL);
        }
        Dialect dialect = Dialect.detect(sample, options, true);
        List<Row> rows = sample.rows(dialect);
        int marksHeader = options.columns().isEmpty() ? headerOfMarks(rows) : -1;
        if (marksHeader >= 0) {
            Row header = rows.get(marksHeader);
            Preamble preamble = Preamble.endingIn(rows, marksHeader);
            boolean labelled = ColumnNames.labelsRows(header.cell(0))
                    || !preamble.data().stream().allMatch(row -> isMark(row.cell(0)));
            int width = header.cells().size();
            int end = ColumnNames.isTotal(header.cell(width - 1)) ? width - 1 : width;
            return plain(dialect, preamble, Shape.MARKS, labelled ? 1 : 0, end);
        }
        return of(dialect, Preamble.find(rows, dialect, options, true), options);
    }

    static GroupLayout of(Dialect dialect, Preamble preamble, ReadOptions options) {
        Row header = preamble.header();
        List<String> names = header == null ? List.of() : header.cells();
        List<Row> data = preamble.data();
        if (!options.columns().isEmpty()) {
            EdgeColumns chosen = EdgeColumns.chosen(options.columns(), header);
            return pairs(dialect, preamble, chosen.source(), chosen.target(), chosen.target() + 1);
        }
        ColumnNames.Series series = ColumnNames.series(names);
        if (series.length() > 0 && (series.start() > 0 || series.holdsItems())) {
            int end = series.start() + series.length();
            return plain(dialect, preamble, Shape.ROWS, series.start(), end == names.size() ? ALL : end);
        }
        int person = ColumnNames.personColumn(names);
        int event = ColumnNames.eventColumn(names);
        boolean labelled = header != null && ColumnNames.labelsRows(header.cell(0));
        if ((person >= 0 && event >= 0) || (labelled && names.size() == 2)) {
            int item = person >= 0 && event >= 0 ? event : 1;
            boolean last = names.stream().skip(item).allMatch(names.get(item)::equals);
            return pairs(dialect, preamble, item == event ? Math.max(person, 0) : 0, item, last ? ALL : item + 1);
        }
        boolean twoColumns = data.stream().allMatch(row -> row.cells().size() <= 2);
        if (twoColumns && ListCells.separator(data, 0, 1, false) != ListCells.NONE) {
            return pairs(dialect, preamble, 0, 1, ALL);
        }
        boolean personLast = person > 0 && person == names.size() - 1;
        return plain(dialect, preamble, Shape.ROWS, labelled ? 1 : 0, personLast ? person : ALL);
    }

    private static GroupLayout plain(Dialect dialect, Preamble preamble, Shape shape, int first, int end) {
        return new GroupLayout(dialect, preamble, shape, first, end, ListCells.NONE, -1);
    }

    private static GroupLayout pairs(Dialect dialect, Preamble preamble, int owner, int item, int end) {
        Row header = preamble.header();
        boolean plural = header != null && ColumnNames.bare(header.cell(item)).endsWith("s");
        char withinCells = ListCells.separator(preamble.data(), owner, item, plural);
        return new GroupLayout(dialect, preamble, Shape.PAIRS, item, end, withinCells, owner);
    }

    /** The index of a row of three or more names, under which are only labels and marks such as 1, 0 and x; or -1. */
    static int headerOfMarks(List<Row> rows) {
        for (int i = 0; i < Math.min(rows.size() - 1, Dialect.MAX_TITLES); i++) {
            List<String> header = rows.get(i).cells();
            int width = header.size();
            int end = ColumnNames.isTotal(header.get(width - 1)) ? width - 1 : width;
            List<Row> below = rows.subList(i + 1, rows.size());
            if (end > 2
                    && header.stream()
                            .skip(1)
                            .noneMatch(name -> CellValue.of(name).isNumber() && isMark(name))
                    && !header.subList(1, end).stream().allMatch(GroupLayout::isMark)
                    && below.stream()
                            .filter(row -> !ColumnNames.isTotal(row.cell(0)))
                            .allMatch(row -> row.cells().size() <= width
                                    && row.cells().stream().limit(end).skip(1).allMatch(GroupLayout::isMark))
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

    /** Whether the header alone shows that the table holds groups. */
    boolean isEvident() {
        Row header = preamble.header();
        if (header == null || ColumnNames.namesBothEnds(header.cells())) {
            return false;
        }
        ColumnNames.Series series = ColumnNames.series(header.cells());
        int person = ColumnNames.personColumn(header.cells());
        if (series.length() > 0) {
            return (series.length() > 2 && series.holdsItems()) || (person >= 0 && person < series.start());
        }
        return person >= 0 && ColumnNames.eventColumn(header.cells()) >= 0;
    }
}
