package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.ListCells;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a vertex and its neighbors: {@code 1: 2 5 6}, nauty's {@code 0 : 1 4 5;}, or NetworkX's {@code 1 2 5 6}.
 *
 * <p>A title such as "Graph 2" always starts a new graph. A blank line may be only spacing, so it starts one if the next
 * vertex already has a row, or if that vertex is new and every earlier vertex has its row.
 */
final class AdjacencyListParser implements EntryParser {

    private final LineInput input;
    private final ListLayout layout;
    private final Rows rows;

    private NamedGraph graph;
    private BitSet hasRow = new BitSet();
    /** The vertices that have a row, in the order of those rows. */
    private final List<Integer> heads = new ArrayList<>();

    private boolean headIsNeighbor;
    private int head;
    private int firstRowNames;
    private boolean firstRowIsTouched;
    private String skipped = "";
    private StatedSize size = StatedSize.NONE;

    AdjacencyListParser(LineInput input, ListLayout layout) {
        this.input = input;
        this.layout = layout;
        this.rows = new Rows(input, layout.dialect());
        this.graph = new NamedGraph(input);
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        graph = new NamedGraph(input);
        hasRow = new BitSet();
        heads.clear();
        headIsNeighbor = false;
        firstRowNames = 0;
        firstRowIsTouched = false;
        size = input.line <= layout.preamble().lastLine() ? layout.preamble().size() : StatedSize.NONE;
        long firstLine = 0;
        int blockRows = 0;
        boolean gap = false;
        while (input.nextLine()) {
            if (input.line <= layout.preamble().lastLine() || rows.isComment()) {
                continue;
            }
            if (isBlank()) {
                gap = true;
            } else if (isGraphTitle()) {
                if (firstLine > 0) {
                    input.unread();
                    break;
                }
                firstLine = input.line;
                size = StatedSize.of(input.line, line());
            } else if (layout.colons() && rows.colon() < 0) {
                readLineWithoutColon(gap);
            } else {
                String name = readHead();
                if ((layout.numbered() && ListLayout.isCaption(name) && graph.names.find(name) < 0)
                        || (heads.isEmpty() && ListLayout.statesSize(line()))) {
                    readTitle();
                    gap = true;
                    continue;
                }
                if (!heads.isEmpty() && startsGraph(name, gap, blockRows)) {
                    input.unread();
                    break;
                }
                firstLine = firstLine == 0 ? input.line : firstLine;
                blockRows = gap ? 1 : blockRows + 1;
                gap = false;
                readRow(name);
            }
        }
        return firstLine == 0 ? null : finish(firstLine);
    }

    /** A blank line may be only spacing, so the next graph for certain is one with a title. */
    @Override
    public boolean recover() {
        while (input.nextLine()) {
            if (!isBlank() && isGraphTitle()) {
                input.unread();
                return true;
            }
        }
        return false;
    }

    private boolean isBlank() {
        for (int at = input.start; at < input.end; at++) {
            if (!Rows.isSpace(input.bytes[at]) && ",;{}".indexOf(input.bytes[at]) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isGraphTitle() {
        return (input.bytes[input.start] | ' ') == 'g' && ColumnNames.isGraphTitle(line());
    }

    private String line() {
        return Text.decode(input.bytes, input.start, input.end).strip();
    }

    /** A line above a graph's rows is checked against them if it states their size, and reported otherwise. */
    private void readTitle() {
        StatedSize stated = heads.isEmpty()
                ? StatedSize.ofTitle(new Row(input.line, List.of(line().split("\\s++", 50))))
                : StatedSize.NONE;
        size = size.and(stated);
        boolean mayBeVertex = !layout.numbered() && !line().contains(" ") && !ColumnNames.isCommon(line());
        if (!stated.isStated() && (mayBeVertex || !heads.isEmpty())) {
            input.warnings.title(input.line, input.quoteLine());
        } else if (!stated.isStated()) {
            skipped = "; skipped the title " + input.quoteLine();
        }
    }

    private void readLineWithoutColon(boolean gap) {
        if (heads.isEmpty()) {
            readTitle();
        } else if (!gap && Rows.isSpace(input.bytes[input.start])) {
            rows.split(input.start, input.end);
            readNeighbors(0);
        } else if (gap && !Character.isDigit(input.bytes[input.start])) {
            input.warnings.title(input.line, input.quoteLine());
        } else {
            throw new BadInput("expected \"VERTEX: NEIGHBORS\", found " + input.quoteLine());
        }
    }

    private String readHead() {
        String name;
        if (layout.colons()) {
            name = Text.decode(input.bytes, input.start, rows.colon()).strip();
            name = layout.dialect().brackets() && name.startsWith("{") ? name.substring(1) : name;
            name = layout.numbered() && !name.isEmpty() && name.charAt(0) > '9' ? ListLayout.number(name) : name;
            if (layout.dialect().brackets() && name.matches("'.++(?<=.')")) {
                name = name.substring(1, name.length() - 1);
            } else if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
                name = name.substring(1, name.length() - 1).replace("\"\"", "\"");
            }
        } else {
            rows.split(input.start, input.end);
            if (rows.line() < input.line) {
                throw new BadInput(rows.line(), "a name in an adjacency list cannot span lines; is a quote missing?");
            }
            name = rows.cell(rows.nextFilled(0));
        }
        if (name.isEmpty()) {
            throw new BadInput("expected a vertex at the start of " + input.quoteLine());
        }
        return name;
    }

    private boolean startsGraph(String name, boolean gap, int blockRows) {
        int vertex = graph.names.find(name);
        boolean closed = heads.size() == graph.order();
        if (vertex >= 0) {
            return hasRow.get(vertex) && (gap || (closed && vertex == heads.get(0) && heads.size() > 1));
        }
        if (!gap) {
            return false;
        }
        long previous = CellValue.wholeNumber(graph.names.labels().get(head));
        boolean starts = closed && blockRows > 1 && (previous < 0 || CellValue.wholeNumber(name) != previous + 1);
        if (closed && blockRows > 1) {
            input.warnings.warn(
                    Warnings.Kind.READING,
                    input.line,
                    starts
                            ? "a new graph starts after the blank line; remove that line if it is the same graph"
                            : "the graph goes on after the blank line; a line such as \"Graph 2\" starts a new one");
        }
        return starts;
    }

    private void readRow(String name) {
        int known = graph.order();
        int vertex = graph.names.vertex(name);
        headIsNeighbor |= vertex < known && !hasRow.get(vertex);
        if (!hasRow.get(vertex)) {
            hasRow.set(vertex);
            heads.add(vertex);
        } else if (vertex != head && input.warnings.wants(Warnings.Kind.READING)) {
            input.warnings.warn(
                    Warnings.Kind.READING,
                    input.line,
                    "the rows for " + BadInput.quote(name) + " are joined; a blank line starts a new graph");
        }
        head = vertex;
        if (layout.colons()) {
            rows.split(rows.colon() + 1, input.end);
            readNeighbors(afterCount(0));
        } else {
            int first = rows.nextFilled(0) + 1;
            readNeighbors(afterCount(rows.cell(first).equals(":") ? first + 1 : first));
        }
        if (name.equals(layout.endMark())) {
            throw new BadInput(
                    BadInput.quote(name) + " seemed only to end the rows above, but has a row; put that row first");
        }
    }

    private int afterCount(int first) {
        if (!layout.counted()) {
            return first;
        }
        int count = rows.nextFilled(first);
        if (CellValue.wholeNumber(rows.cell(count)) != rows.count() - count - 1) {
            throw new BadInput(
                    "expected the number of neighbors before them, as in the first rows, found " + input.quoteLine());
        }
        return count + 1;
    }

    private void readNeighbors(int first) {
        int end = rows.count();
        while (!layout.endMark().isEmpty() && end > first && rows.cell(end - 1).equals(layout.endMark())) {
            end--;
        }
        for (int cell = rows.nextFilled(first); cell < end; cell = rows.nextFilled(cell + 1)) {
            if (layout.withinCells() != ListCells.NONE) {
                String names = rows.cell(cell);
                boolean one = graph.names.find(names) >= 0;
                for (String name : ListCells.split(names, one ? ListCells.NONE : layout.withinCells())) {
                    join(graph.names.vertex(name));
                }
            } else if (rows.bytes()[rows.from(cell)] != '-' || !rows.cell(cell).equals(ListLayout.ARROW)) {
                join(graph.names.vertex(rows, cell));
            }
        }
    }

    /** Whether the first row shares no name with the others, though those name each other. */
    private boolean firstRowIsApart() {
        return layout.colons() && headIsNeighbor && firstRowNames > 1 && !firstRowIsTouched && heads.size() > 3;
    }

    private void join(int neighbor) {
        firstRowNames = heads.size() == 1 ? graph.order() : firstRowNames;
        firstRowIsTouched |= heads.size() > 1 && Math.min(head, neighbor) < firstRowNames;
        headIsNeighbor |= hasRow.get(neighbor);
        graph.join(head, neighbor);
    }

    /** Vertices are in the order of their rows, followed by those that have none. */
    private Entry finish(long firstLine) {
        int[] order = new int[graph.order()];
        int next = 0;
        for (int vertex : heads) {
            order[next++] = vertex;
        }
        for (int v = hasRow.nextClearBit(0); v < order.length; v = hasRow.nextClearBit(v + 1)) {
            order[next++] = v;
        }
        layout.preamble().confirm(graph.names, input.warnings);
        if (input.options.format() == InputFormat.AUTO) {
            new RowlessNeighbors(input, graph.names, order, heads.size(), firstLine)
                    .check(layout.colons() && !headIsNeighbor, firstRowIsApart());
        }
        Entry.Parsed parsed = size.build(graph, firstLine, order, input);
        layout.preamble()
                .note(
                        input,
                        "adjacency lists: a vertex and " + (layout.counted() ? "the number of " : "") + "its neighbors"
                                + (layout.counted() ? ", then those," : "") + " on each row"
                                + (layout.endMark().isEmpty()
                                        ? ""
                                        : ", which ends in " + BadInput.quote(layout.endMark()))
                                + skipped);
        if (!layout.colons() && !hasRow.get(1)) {
            layout.preamble().doubtFirstRow(parsed, input);
        }
        return parsed;
    }
}
