package dev.chi.format;

import dev.chi.format.Sample.Row;
import java.util.List;

/** Tells the formats apart that are all rows of names or numbers, and refuses a table that could be two of them. */
final class TableDetector {
    private TableDetector() {}

    static Parser parserFor(LineInput input, Sample sample, InputFormat requested) {
        ReadOptions options = input.options;
        boolean auto = requested == InputFormat.AUTO;
        String extension = sample.extension();
        if (requested == InputFormat.GROUPS || (auto && extension.equals("stu"))) {
            return new GroupsParser(input, sample);
        }
        if (requested == InputFormat.ADJACENCY_LIST
                || (auto && (extension.equals("adjlist") || AdjacencyListParser.hasColons(sample)))) {
            return new AdjacencyListParser(input, sample);
        }
        Dialect dialect = Dialect.detect(sample, options, false);
        List<Row> rows = sample.rows(dialect);
        if (requested == InputFormat.ADJACENCY_MATRIX || (auto && MatrixSniffer.recognises(rows))) {
            return new AdjacencyMatrixParser(input, dialect);
        }
        Preamble preamble = Preamble.find(rows, dialect, options, false);
        Row header = preamble.header();
        if (auto && header != null && ColumnNames.series(header.cells()).length() > 2) {
            return new GroupsParser(input, sample);
        }
        return new EdgeListParser(input, dialect, preamble, EdgeColumns.of(preamble, dialect, auto));
    }
}
