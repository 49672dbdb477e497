package dev.chi.internal.io.table;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.header.ColumnNames;
import dev.chi.internal.io.header.Preamble;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.table.EdgeColumns.CountRow;
import dev.chi.internal.io.words.CellValue;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One graph whose rows each name the two ends of an edge: plain text, CSV or TSV. */
final class EdgeListParser implements EntryParser {
    private final LineInput input;
    private final Rows rows;
    private final Preamble preamble;
    private final EdgeColumns columns;
    private final boolean guessed;
    private boolean done;

    EdgeListParser(LineInput input, Dialect dialect, Preamble preamble, EdgeColumns columns) {
        this.input = input;
        this.rows = new Rows(input, dialect);
        this.preamble = preamble;
        this.columns = columns;
        this.guessed = input.options.format() == InputFormat.AUTO
                && input.options.columns().isEmpty();
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        input.startRecord();
        NamedGraph graph = new NamedGraph(input);
        Row header = preamble.header();
        if (!rows.nextAfter(preamble.lastLine())) {
            return header == null ? null : graph.build(header.line());
        }
        Row first = new Row(rows.line(), rows.cells());
        CountRow counts = header == null
                        && input.options.header() == null
                        && input.options.columns().isEmpty()
                ? CountRow.parse(first.filled())
                : null;
        long edgeRows = 0;
        for (boolean more = counts == null || rows.next(); more; more = rows.next()) {
            readEdge(graph, header);
            edgeRows++;
        }
        boolean firstIsEdge = counts != null && !acceptCounts(first, counts, edgeRows, graph);
        Entry.Parsed parsed = firstIsEdge ? buildWithFirstEdge(first, graph) : graph.build(first.line());
        preamble.confirm(graph.names, input.warnings);
        preamble.doubtFirstRow(parsed, input);
        return parsed;
    }

    private void readEdge(NamedGraph graph, @Nullable Row header) {
        int source = columns.source() < 0 ? rows.nextFilled(0) : columns.source();
        int target = columns.target() < 0 ? rows.nextFilled(source + 1) : columns.target();
        if (guessed && isRemark(graph)) {
            return;
        }
        if (rows.isEmpty(source) || rows.isEmpty(target)) {
            if (!input.options.columns().isEmpty()) {
                throw new BadInput(
                        rows.line(),
                        "expected a name in column " + ((rows.isEmpty(source) ? source : target) + 1)
                                + ", which --columns chose, but the row has none there");
            }
            throw tooFewNames(rows.line(), rows.cell(rows.isEmpty(source) ? target : source));
        }
        if (header != null && isRepeated(header, source, target)) {
            return;
        }
        if (rows.count() > 2) {
            checkOtherCells(source, target);
        }
        graph.join(graph.names.vertex(rows, source), graph.names.vertex(rows, target));
    }

    /** Whether the row is a spreadsheet's "Total, 17". The "Graph 2" above a second graph is refused. */
    private boolean isRemark(NamedGraph graph) {
        int first = rows.nextFilled(0);
        int second = rows.nextFilled(first + 1);
        if (rows.bytes()[rows.from(first)] < 'A' || !rows.value(second).isNumber()) {
            return false;
        }
        String name = rows.cell(first);
        if (name.equalsIgnoreCase("graph") && graph.order() > 0) {
            throw new BadInput(input.quoteLine() + " seems to start another graph, but an edge list holds one; split"
                    + " the file, or use --input-format edge-list if it is an edge");
        }
        boolean total = graph.names.find(name) < 0 && ColumnNames.isTotal(name);
        if (total) {
            input.warnings.warn(Warnings.Kind.READING, rows.line(), "skipped the totals " + input.quoteLine());
        }
        return total;
    }

    private static BadInput tooFewNames(long line, String name) {
        return new BadInput(
                line,
                name.isEmpty()
                        ? "expected two names, found none in the columns that hold them"
                        : "expected two names, found one (" + BadInput.quote(name) + "); --separator says how a row"
                                + " splits, and --input-format groups allows a vertex without edges");
    }

    /** Joined files and paged reports repeat their header. */
    private boolean isRepeated(Row header, int source, int target) {
        String name = header.cell(source);
        byte first = rows.bytes()[rows.from(source)];
        return !name.isEmpty()
                && (first < 0 || first == name.charAt(0))
                && rows.cell(source).equals(name)
                && rows.cell(target).equals(header.cell(target));
    }

    private void checkOtherCells(int source, int target) {
        int filled = 2;
        boolean foreign = !columns.weightsOnly() && rows.count() > columns.width();
        for (int cell = rows.nextFilled(0); cell < rows.count(); cell = rows.nextFilled(cell + 1)) {
            if (cell == source || cell == target || (cell < target && !columns.weightsOnly())) {
                continue;
            }
            if (rows.bytes()[rows.from(cell)] == '{') {
                if (rows.to(cell) - rows.from(cell) > 2) {
                    input.warnings.weight(rows.line());
                }
                break;
            }
            CellValue value = rows.value(cell);
            filled++;
            foreign |= columns.weightsOnly() && (!value.isNumber() || filled > columns.width());
            if (!foreign) {
                warnOfIgnored(value);
            }
        }
        if (foreign) {
            Row row = new Row(rows.line(), rows.cells());
            throw EdgeColumns.ambiguous(row.line(), row.filled().size(), row.quoted());
        }
    }

    private void warnOfIgnored(CellValue value) {
        if (!value.isNumber()) {
            input.warnings.warn(Warnings.Kind.WEIGHTS, rows.line(), "weights and other further columns are ignored");
        } else if (columns.weightsOnly()) {
            input.warnings.warn(
                    Warnings.Kind.WEIGHTS,
                    rows.line(),
                    "weights are ignored; if every number on a row is a vertex, use --input-format groups or"
                            + " adjacency-list");
        } else {
            input.warnings.weight(rows.line());
        }
        if (value == CellValue.ZERO) {
            input.warnings.warn(
                    Warnings.Kind.READING, rows.line(), "a row with the weight 0 is an edge like any other");
        }
    }

    /** Whether the first row counts the vertices and edges. If so, the vertices without edges are added. */
    private boolean acceptCounts(Row first, CountRow counts, long edgeRows, NamedGraph graph) {
        LongSummaryStatistics numbers =
                graph.names.labels().stream().mapToLong(CellValue::wholeNumber).summaryStatistics();
        boolean numbered = numbers.getMin() >= 0;
        long lowest = numbers.getMin() == 0 ? 0 : 1;
        boolean fits = edgeRows > 0
                && (numbered ? numbers.getMax() < lowest + counts.vertices() : graph.order() <= counts.vertices());
        boolean couldBeEdge = first.filled().size() == 2 && numbered && counts.edges() < lowest + counts.vertices();
        if (!fits || (counts.edges() >= 0 && counts.edges() != edgeRows)) {
            if (fits
                    && !couldBeEdge
                    && counts.edges() > edgeRows
                    && first.filled().size() == 2) {
                input.warnings.warn(
                        Warnings.Kind.EDGE_COUNT,
                        first.line(),
                        "read " + first.quoted()
                                + " as an edge; if it counts vertices and edges, the file is truncated");
            }
            return false;
        }
        if (couldBeEdge && counts.edges() >= 0) {
            throw new BadInput(
                    first.line(),
                    first.quoted() + " may be an edge, or the numbers of vertices and edges; --no-header reads it as"
                            + " an edge, and --header skips it");
        }
        input.warnings.warn(
                Warnings.Kind.HEADER,
                first.line(),
                "read " + first.quoted() + " as the size of the graph"
                        + (counts.edges() < 0 ? "" : "; --no-header reads it as an edge"));

        if (numbered && graph.names.labels().stream().noneMatch(name -> name.length() > 1 && name.startsWith("0"))) {
            graph.expectVertices(counts.vertices());
            for (long number = lowest; number < lowest + counts.vertices(); number++) {
                graph.names.vertex(Long.toString(number));
            }
        }
        return true;
    }

    private Entry.Parsed buildWithFirstEdge(Row first, NamedGraph graph) {
        List<String> cells = first.filled();
        if (cells.size() < 2) {
            throw tooFewNames(first.line(), cells.get(0));
        }
        Row second = preamble.data().size() > 1 ? preamble.data().get(1) : first;
        if (guessed
                && second.filled().size() > cells.size()
                && second.filled().stream().allMatch(cell -> CellValue.wholeNumber(cell) >= 0)) {
            // METIS, for one, has "N M" above rows of neighbors.
            throw EdgeColumns.ambiguous(second.line(), second.filled().size(), second.quoted());
        }
        int u = graph.names.vertex(cells.get(0));
        int v = graph.names.vertex(cells.get(1));
        if (u == v) {
            input.warnings.loop(first.line());
        } else {
            graph.join(u, v);
        }
        IntStream others = IntStream.range(0, graph.order()).filter(w -> w != u && w != v);
        return graph.build(
                first.line(),
                IntStream.concat(IntStream.of(u, v).distinct(), others).toArray());
    }
}
