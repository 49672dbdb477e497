package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.names.VertexNames;
import dev.chi.internal.io.table.GroupLayout.Shape;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One graph in which all items of a group conflict with each other, as one student's exams do in Toronto's .stu files. */
final class GroupsParser implements EntryParser {
    private final LineInput input;
    private final GroupLayout layout;
    private final Rows rows;
    private final NamedGraph graph;
    /** The owners of the groups that span rows. */
    private final VertexNames owners;

    private final List<Group> owned = new ArrayList<>();
    private final Group unowned = new Group();
    private boolean done;

    private static final class Group {
        int[] items = new int[4];
        int size;

        void add(int vertex) {
            items = size == items.length ? Arrays.copyOf(items, 2 * size) : items;
            items[size++] = vertex;
        }
    }

    GroupsParser(LineInput input, GroupLayout layout) {
        this.input = input;
        this.layout = layout;
        this.rows = new Rows(input, layout.dialect());
        this.graph = new NamedGraph(input);
        this.owners = new VertexNames(input);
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
        while (rows.nextAfter(preamble.lastLine())) {
            firstLine = firstLine == 0 ? rows.line() : firstLine;
            if (header == null || !rows.cells().equals(header.cells())) {
                readRow(header);
            }
        }
        if (firstLine == 0) {
            return null;
        }
        owned.forEach(this::join);
        preamble.confirm(graph.names, input.warnings);
        Entry.Parsed parsed = graph.build(firstLine);
        preamble.doubtFirstRow(parsed, input);
        if (parsed.graph().size() == 0 && parsed.graph().order() > 1) {
            input.warnings.warn(
                    Warnings.Kind.EDGE_COUNT, firstLine, "no group has two items; --separator says how a row splits");
        }
        return parsed;
    }

    private void readRow(@Nullable Row header) {
        if (layout.shape() == Shape.PAIRS) {
            readItems(groupOfOwner());
            return;
        }
        if (layout.shape() == Shape.LABELLED_ROWS && rows.line() == input.line) {
            rows.split(Math.max(input.start, AdjacencyListParser.colon(input) + 1), input.end);
        }
        unowned.size = 0;
        if (layout.shape() == Shape.MARKS && header != null) {
            readMarks(header);
        } else {
            readItems(unowned);
        }
        join(unowned);
    }

    private Group groupOfOwner() {
        if (rows.isEmpty(layout.owner())) {
            throw new BadInput(
                    rows.line(), "column " + (layout.owner() + 1) + " is empty, so the row belongs to no group");
        }
        int owner = owners.vertex(rows, layout.owner());
        if (owner == owned.size()) {
            owned.add(new Group());
        }
        return owned.get(owner);
    }

    private void readItems(Group group) {
        int end = Math.min(layout.end(), rows.count());
        for (int cell = rows.nextFilled(layout.first()); cell < end; cell = rows.nextFilled(cell + 1)) {
            if (layout.withinCells() != ListCells.NONE) {
                ListCells.split(rows.cell(cell), layout.withinCells())
                        .forEach(name -> group.add(graph.names.vertex(name)));
            } else if (CellValue.isPlaceholder(rows.bytes(), rows.from(cell), rows.to(cell))) {
                input.warnings.warn(
                        Warnings.Kind.PLACEHOLDER,
                        rows.line(),
                        BadInput.quote(rows.cell(cell)) + " is read as an empty cell");
            } else {
                group.add(graph.names.vertex(rows, cell));
            }
        }
    }

    private void readMarks(Row header) {
        if (ColumnNames.isTotal(rows.cell(0))) {
            return;
        }
        for (int cell = layout.first(); cell < Math.max(layout.end(), rows.count()); cell++) {
            CellValue mark = CellValue.ofEntry(rows.cell(cell));
            String name = header.cell(cell);
            if (mark == CellValue.TEXT || (name.isEmpty() && mark != CellValue.ZERO)) {
                throw new BadInput("expected a mark such as 1 or x under a name, found "
                        + BadInput.quote(rows.cell(cell)) + " in column " + (cell + 1));
            }
            int vertex = name.isEmpty() || cell >= layout.end() ? -1 : graph.names.vertex(name);
            if (vertex >= 0 && mark != CellValue.ZERO) {
                unowned.add(vertex);
            }
        }
    }

    private void join(Group group) {
        int[] items = group.items;
        Arrays.sort(items, 0, group.size);
        int distinct = 0;
        for (int i = 0; i < group.size; i++) {
            if (i == 0 || items[i] != items[i - 1]) {
                items[distinct++] = items[i];
            }
        }
        graph.expect((long) distinct * (distinct - 1) / 2);
        for (int i = 0; i < distinct; i++) {
            for (int j = 0; j < i; j++) {
                graph.join(items[j], items[i]);
            }
        }
    }
}
