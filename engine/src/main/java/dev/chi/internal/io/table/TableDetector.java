package dev.chi.internal.io.table;

import dev.chi.format.InputFormat;
import dev.chi.format.ReadOptions;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Parser;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import java.util.List;

/** Tells the formats apart that are all rows of names or numbers, and refuses a table that could be two of them. */
public final class TableDetector {
    private TableDetector() {}

    public static Parser parserFor(LineInput input, Sample sample, InputFormat requested) {
        ReadOptions options = input.options;
        boolean auto = requested == InputFormat.AUTO;
        String extension = sample.extension();
        if (requested == InputFormat.GROUPS || (auto && extension.equals("stu"))) {
            return new GroupsParser(input, GroupLayout.of(sample, options));
        }
        boolean open = auto && options.columns().isEmpty();
        if (requested == InputFormat.ADJACENCY_LIST
                || (open && (extension.equals("adjlist") || ListLayout.hasColons(sample)))) {
            return new AdjacencyListParser(input, ListLayout.of(sample, options));
        }
        Dialect dialect = Dialect.detect(sample, options, false);
        List<Row> rows = sample.rows(dialect);
        if (requested == InputFormat.ADJACENCY_MATRIX || (open && MatrixSniffer.recognises(rows))) {
            return new AdjacencyMatrixParser(input, dialect);
        }
        Preamble preamble = Preamble.find(rows, dialect, options, false);
        if (open) {
            return guess(input, sample, dialect, preamble);
        }
        EdgeColumns columns = options.columns().isEmpty()
                ? EdgeColumns.of(preamble, dialect, false)
                : EdgeColumns.chosen(options.columns(), preamble.header());
        return new EdgeListParser(input, dialect, preamble, columns);
    }

    /** A table that is not a matrix is an edge list, unless it shows that it is something else. */
    private static Parser guess(LineInput input, Sample sample, Dialect dialect, Preamble preamble) {
        Row header = preamble.header();
        if (header == null || !ColumnNames.namesBothEnds(header.cells())) {
            GroupLayout groups = GroupLayout.of(dialect, preamble, input.options);
            if (header != null && groups.isEvident()) {
                input.warnings.warn(
                        Warnings.Kind.HEADER,
                        header.line(),
                        "under " + header.quoted() + ", the items of each "
                                + (groups.shape() == GroupLayout.Shape.PAIRS ? "student" : "row")
                                + " all conflict; --input-format edge-list reads each row as one edge");
                return new GroupsParser(input, groups);
            }
            ListLayout lists = ListLayout.of(sample, input.options).ifEvident(sample.isComplete());
            if (lists != null) {
                return new AdjacencyListParser(input, lists);
            }
            List<Row> rows = sample.rows(dialect);
            int marks = GroupLayout.headerOfMarks(rows);
            if (marks >= 0) {
                throw new BadInput(rows.get(marks).line(), AdjacencyMatrixParser.MARKS_REMEDY);
            }
        }
        EdgeColumns columns = EdgeColumns.of(preamble, dialect, true);
        FalseEdges.refuse(preamble, columns);
        return new EdgeListParser(input, dialect, preamble, columns);
    }
}
