package dev.chi.format;

import dev.chi.format.Sample.Row;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One graph in which all items on a row conflict with each other, as one student's exams do in Toronto's .stu files. */
final class GroupsParser implements Parser {
    private final LineInput input;
    private final Rows rows;
    private final Preamble preamble;
    private final boolean labelledByColon;
    /** For each vertex, the line of the last group that had it. */
    private long[] lastGroup = new long[16];

    private int[] group = new int[16];
    private boolean done;

    GroupsParser(LineInput input, Sample sample) {
        Dialect dialect = Dialect.detect(sample, input.options, true);
        this.input = input;
        this.rows = new Rows(input, dialect);
        this.labelledByColon = AdjacencyListParser.hasColons(sample);
        this.preamble = Preamble.find(labelledByColon ? List.of() : sample.rows(dialect), dialect, input.options, true);
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        input.startRecord();
        Row header = preamble.header();
        int firstItem = header != null && ColumnNames.labelsRows(header.cell(0)) ? 1 : 0;
        NamedGraph graph = new NamedGraph(input);
        long firstLine = header == null ? 0 : header.line();
        while (rows.nextAfter(preamble.lastLine())) {
            firstLine = firstLine == 0 ? rows.line() : firstLine;
            if (labelledByColon && rows.line() == input.line) {
                rows.split(Math.max(input.start, AdjacencyListParser.colon(input) + 1), input.end);
            }
            if (header == null || !rows.cells().equals(header.cells())) {
                readGroup(graph, firstItem);
            }
        }
        if (firstLine == 0) {
            return null;
        }
        preamble.confirm(graph.names, input.warnings);
        Entry.Parsed parsed = graph.build(firstLine);
        preamble.doubtFirstRow(parsed, input);
        return parsed;
    }

    private void readGroup(NamedGraph graph, int firstItem) {
        int size = 0;
        for (int cell = rows.nextFilled(firstItem); cell < rows.count(); cell = rows.nextFilled(cell + 1)) {
            int vertex = graph.names.vertex(rows, cell);
            lastGroup = vertex == lastGroup.length ? Arrays.copyOf(lastGroup, 2 * vertex) : lastGroup;
            if (lastGroup[vertex] != rows.line()) {
                graph.expect((long) size * (size + 1) / 2);
                lastGroup[vertex] = rows.line();
                group = size == group.length ? Arrays.copyOf(group, 2 * size) : group;
                group[size++] = vertex;
            }
        }

        for (int i = 0; i < size; i++) {

            for (int j = 0; j < i; j++) {
                graph.join(group[j], group[i]);
            }
        }
    }
}
