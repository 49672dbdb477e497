package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One graph in which all items of a row conflict with each other, as one student's exams do in Toronto's .stu files. */
final class GroupsParser implements EntryParser {
    private final LineInput input;
    private final GroupLayout layout;
    private final Rows rows;
    private final NamedGraph graph;
    private boolean done;

    GroupsParser(LineInput input, GroupLayout layout) {
        this.input = input;
        this.layout = layout;
        this.rows = new Rows(input, layout.dialect());
        this.graph = new NamedGraph(input);
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        input.startRecord();
        Preamble preamble = layout.preamble();
        Row header = preamble.header();
        long firstLine = header == null ? 0 : header.line();
        long groups = 0;
        while (rows.nextAfter(preamble.lastLine())) {
            firstLine = firstLine == 0 ? rows.line() : firstLine;
            if (header == null || !(rows.cells().equals(header.cells()) || ColumnNames.isTotal(rows.cell(0)))) {
                graph.joinAll(layout.shape() == GroupLayout.Shape.MARKS && header != null ? marked(header) : items());
                groups++;
            }
        }
        if (firstLine == 0) {
            return null;
        }
        preamble.confirm(graph.names, input.warnings);
        Entry.Parsed parsed = graph.build(firstLine);
        preamble.doubtFirstRow(parsed, input);
        if (parsed.graph().size() == 0 && parsed.graph().order() > 1) {
            input.warnings.warn(
                    Warnings.Kind.EDGE_COUNT, firstLine, "no group has two items; --separator says how a row splits");
        }
        preamble.note(
                input,
                "conflict groups: " + Warnings.count(groups, "row") + " over " + Warnings.count(graph.order(), "item"));
        return parsed;
    }

    private int[] items() {
        if (layout.shape() == GroupLayout.Shape.LABELLED_ROWS && rows.line() == input.line) {
            rows.split(Math.max(input.start, rows.colon() + 1), input.end);
        }
        int[] items = new int[rows.count()];
        int size = 0;
        int end = Math.min(layout.end(), rows.count());
        for (int cell = rows.nextFilled(layout.first()); cell < end; cell = rows.nextFilled(cell + 1)) {
            if (CellValue.isPlaceholder(rows.bytes(), rows.from(cell), rows.to(cell))) {
                input.warnings.warn(
                        Warnings.Kind.PLACEHOLDER,
                        rows.line(),
                        BadInput.quote(rows.cell(cell)) + " is read as an empty cell");
            } else {
                items[size++] = graph.names.vertex(rows, cell);
            }
        }
        return Arrays.copyOf(items, size);
    }

    private int[] marked(Row header) {
        IntStream.Builder items = IntStream.builder();
        for (int cell = layout.first(); cell < Math.max(layout.end(), rows.count()); cell++) {
            CellValue mark = CellValue.ofEntry(rows.cell(cell));
            String name = header.cell(cell);
            if (mark == CellValue.TEXT || (name.isEmpty() && mark != CellValue.ZERO)) {
                throw new BadInput("expected a mark such as 1 or x under a name, found "
                        + BadInput.quote(rows.cell(cell)) + " in column " + (cell + 1));
            }
            int vertex = name.isEmpty() || cell >= layout.end() ? -1 : graph.names.vertex(name);
            if (vertex >= 0 && mark != CellValue.ZERO) {
                items.add(vertex);
            }
        }
        return items.build().toArray();
    }
}
