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
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.names.NameShape;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One graph whose rows each name the two ends of an edge: plain text, CSV or TSV. */
final class EdgeListParser implements EntryParser {
    private static final Pattern TWO_MODES = Pattern.compile("(?i)%\\s*+bip\\b.*");

    private static final Pattern DENIAL = Pattern.compile("(?i)no|false");

    private final Table table;
    private final LineInput input;
    private final Rows rows;
    private final EdgeColumns columns;
    private final NamedGraph graph;
    private final Sides sides = new Sides();

    /** Whether the layout and the columns are both guessed, so that every cell has to fit them. */
    private final boolean guessed;

    /** KONECT's {@code % bip} numbers the two columns apart. */
    private final boolean twoModes;

    /** The rows whose second cell is empty, or says so with a word such as NA. */
    private record Lone(int vertex, String second, long line) {}

    private final List<Lone> lone = new ArrayList<>();

    private int previousSource = -1;
    private long previousLine;
    private long firstBlankSource;
    /** The first line with a 0 or a No beside its pair. */
    private long firstDenial;

    private boolean sourceRepeats;
    private boolean otherCells;
    private long edgeRows;
    private boolean done;

    EdgeListParser(Table table, EdgeColumns columns) {
        this.table = table;
        this.input = table.input();
        this.rows = new Rows(input, table.dialect());
        this.columns = columns;
        this.graph = new NamedGraph(input);
        this.guessed = table.isGuessed() && input.options.columns().isEmpty();
        this.twoModes = table.sample().lines().stream()
                .limit(3)
                .anyMatch(line -> TWO_MODES.matcher(line).matches());
    }

    @Override
    public @Nullable Entry next() {
        if (done) {
            return null;
        }
        done = true;
        input.startRecord();
        Preamble preamble = table.preamble();
        boolean more = rows.nextAfter(preamble.lastLine());
        if (!more && preamble.header() == null && !preamble.size().isStated()) {

            return null;
        }
        long firstLine = more ? rows.line() : table.line();
        SizeRows sizeRows = new SizeRows(table);
        while (more && !twoModes && sizeRows.holdsBack(new Row(rows.line(), rows.cells()))) {
            more = rows.next();
        }
        for (; more; more = rows.next()) {
            readRow();
        }
        checkBlankCells();
        StatedSize size = sizeRows.size(graph, edgeRows);
        Row firstEdge = sizeRows.asEdge();
        int[] appearance = firstEdge == null
                ? new int[0]
                : join(
                        graph.names.vertex(firstEdge.filled().get(0)),
                        graph.names.vertex(firstEdge.filled().get(1)),
                        firstEdge.line());
        preamble.confirm(graph.names, input.warnings);
        Entry.Parsed parsed = size.and(preamble.size()).build(graph, firstLine, appearance, input);

        long order = parsed.graph().order();
        if (guessed && firstDenial > 0 && order > 3 && 2 * parsed.graph().size() == order * (order - 1)) {
            throw new BadInput(
                    firstDenial,
                    "every pair has a row, and this one seems to say that it is no edge; remove such rows, or give"
                            + " --input-format edge-list if all are edges");
        }
        if (!twoModes) {
            new EdgeEvidence(table, columns, graph, sides).check(parsed.graph());
        }
        sizeRows.checkComments(parsed.graph(), edgeRows);
        preamble.note(input, description());
        return parsed;
    }

    private String description() {
        String ends = table.name(Math.max(0, columns.source())).isEmpty() || columns.source() < 0
                ? ""
                : " from " + table.describe(columns.source()) + " to " + table.describe(columns.target());
        return (twoModes ? "a two-mode edge list: " : "an edge list: ")
                + Warnings.count(edgeRows, "row")
                + ends
                + (otherCells ? "; weights and other columns are ignored" : "");
    }

    private void readRow() {
        int source = columns.source() < 0 ? rows.nextFilled(0) : columns.source();
        int target = columns.target() < 0 ? rows.nextFilled(source + 1) : columns.target();
        if ((table.isGuessed() && isRemark()) || isRepeatedHeader(source, target)) {
            return;
        }
        if (rows.count() > 2) {
            checkOtherCells(source, target);
        }
        if (rows.isEmpty(target) || (!table.names().isEmpty() && isPlaceholder(target))) {
            readLoneVertex(source, target);
        } else if (rows.isEmpty(source)) {
            if (previousSource < 0
                    || source > target
                    || (guessed && table.names().isEmpty())) {
                throw missingName(source, target);
            }
            firstBlankSource = firstBlankSource == 0 ? rows.line() : firstBlankSource;
            addEdge(previousSource, vertex(target, "right "));
        } else {
            previousSource = vertex(source, "left ");
            sourceRepeats |= sides.asSource(previousSource) > 0;
            int other = vertex(target, "right ");
            addEdge(previousSource, other);
            sides.setLastRow(previousSource, other);
        }
        previousLine = rows.line();
    }

    private void addEdge(int u, int v) {
        sides.add(u, v);
        graph.join(u, v);
        edgeRows++;
    }

    private int[] join(int u, int v, long line) {
        if (u == v) {
            input.warnings.loop(line);
            sides.add(u, v);
            edgeRows++;
            return new int[] {u};
        }
        addEdge(u, v);
        return new int[] {u, v};
    }

    private int vertex(int cell, String mode) {
        int known = graph.order();
        int vertex = twoModes ? graph.names.vertex(mode + rows.cell(cell)) : graph.names.vertex(rows, cell);
        // Under a header and a real separator, an odd name is only an odd name, unless the first row has one.
        if (vertex == known
                && guessed
                && (table.names().isEmpty() || edgeRows == 0)
                && !rows.isQuoted(cell)
                && !isPlaceholder(cell)
                && NameShape.isSyntax(graph.names.labels().get(vertex))) {
            throw new BadInput(
                    rows.line(),
                    BadInput.quote(rows.cell(cell)) + " in " + input.quoteLine()
                            + " has brackets or punctuation that no name would; write just two names on each row, or give"
                            + " --input-format edge-list if it is one");
        }
        return vertex;
    }

    private boolean isPlaceholder(int cell) {
        return CellValue.isPlaceholder(rows.bytes(), rows.from(cell), rows.to(cell))
                && !rows.isQuoted(cell)
                && graph.names.find(rows, cell) < 0;
    }

    /** A table with a header lists a vertex without edges beside an empty cell. */
    private void readLoneVertex(int source, int target) {
        boolean apart = previousLine > 0
                && rows.line() > previousLine + 1
                && previousLine == table.preamble().lastLine() + edgeRows + lone.size()
                && rows.isEmpty(target);
        if (rows.isEmpty(source) || table.names().isEmpty() || rows.width() <= target || apart) {
            throw missingName(source, target);
        }
        previousSource = vertex(source, "left ");
        lone.add(new Lone(previousSource, rows.cell(target), rows.line()));
    }

    /** An empty cell is no missing value only if the whole table bears that out. */
    private void checkBlankCells() {
        if (firstBlankSource > 0 && sourceRepeats) {
            throw new BadInput(
                    firstBlankSource,
                    "the first name is missing; it would be taken from the row above if no other row repeated its own");
        }
        // NA is Namibia if it has rows of its own, or if its neighbors have other edges.
        boolean named = lone.stream()
                .anyMatch(row ->
                        !row.second().isEmpty() && (hasEdges(row.vertex()) || graph.names.find(row.second()) >= 0));
        for (Lone row : lone) {
            if (row.second().isEmpty() && hasEdges(row.vertex()) && firstBlankSource == 0) {
                throw tooFewNames(row.line(), graph.names.labels().get(row.vertex()));
            }
            if (named && !row.second().isEmpty()) {
                addEdge(row.vertex(), graph.names.vertex(row.second(), row.line()));
            }
        }
    }

    private boolean hasEdges(int vertex) {
        return sides.asSource(vertex) + sides.asTarget(vertex) > 0;
    }

    private BadInput missingName(int source, int target) {
        if (!input.options.columns().isEmpty()) {
            return new BadInput(
                    rows.line(),
                    "expected a name in column " + ((rows.isEmpty(source) ? source : target) + 1)
                            + ", which --columns chose, but the row has none there");
        }
        return tooFewNames(rows.line(), rows.cell(rows.isEmpty(source) ? target : source));
    }

    static BadInput tooFewNames(long line, String name) {
        return new BadInput(
                line,
                name.isEmpty()
                        ? "expected two names, found none in the columns that hold them"
                        : "expected two names, found one (" + BadInput.quote(name)
                                + "); --separator says how a row splits, and --input-format groups allows a vertex without edges");
    }

    /** Whether the row is a spreadsheet's "Total, 17" or the like. The "Graph 2" above a second graph is refused. */
    private boolean isRemark() {
        int first = rows.nextFilled(0);
        if (graph.order() == 0
                || ((rows.bytes()[rows.from(first)] | ' ') != 'g' && graph.names.find(rows, first) >= 0)) {
            return false;
        }
        String name = rows.cell(first);
        int second = rows.nextFilled(first + 1);
        if (guessed && name.equalsIgnoreCase("graph") && rows.value(second).isNumber()) {
            throw new BadInput(
                    input.quoteLine()
                            + " seems to start another graph, but an edge list holds one; split the file, or use --input-format edge-list if it is an edge");
        }
        boolean endMark =
                (name.equals("0") || name.equals("-1")) && rows.cell(second).equals(name);
        boolean remark = endMark
                ? input.peekLine().isBlank()
                : ColumnNames.isFooter(name)
                        && (rows.value(second).isNumber()
                                || rows.isEmpty(second)
                                || (rows.line() > previousLine + 1 && graph.names.find(rows, second) < 0))
                        && input.peekLine().isBlank();
        if (graph.names.find(rows, first) < 0
                && (remark || (ColumnNames.isTotal(name) && rows.value(second).isNumber()))) {
            input.warnings.warn(
                    Warnings.Kind.READING,
                    rows.line(),
                    "skipped " + new Row(rows.line(), rows.cells()).quoted() + " as the end of the table");
            return true;
        }
        return false;
    }

    /** Joined files and paged reports repeat their header. */
    private boolean isRepeatedHeader(int source, int target) {
        String name = table.name(source);
        byte first = rows.bytes()[rows.from(source)];
        return !name.isEmpty()
                && (first < 0 || first == name.charAt(0))
                && rows.cell(source).equals(name)
                && rows.cell(target).equals(table.name(target))
                && !(CellValue.wholeNumber(name) >= 0 && !rows.isEmpty(0));
    }

    private void checkOtherCells(int source, int target) {
        int filled = 2;
        boolean foreign = !columns.weightsOnly() && rows.count() > columns.width();
        for (int cell = rows.nextFilled(0); cell < rows.count(); cell = rows.nextFilled(cell + 1)) {
            if (cell == source || cell == target || (cell < target && !columns.weightsOnly())) {
                continue;
            }
            if (rows.bytes()[rows.from(cell)] == '{') {
                otherCells |= rows.to(cell) - rows.from(cell) > 2;
                break;
            }
            CellValue value = rows.value(cell);
            otherCells = true;
            foreign |= columns.weightsOnly() && (!value.isNumber() || ++filled > columns.width());
            if (!foreign && table.isGuessed()) {
                doubtWeight(value, cell, source);
            }
        }
        if (foreign) {
            throw TableDetector.unexplained(table, new Row(rows.line(), rows.cells()));
        }
    }

    private void doubtWeight(CellValue value, int cell, int source) {
        if (columns.weightsOnly()
                && !twoModes
                && input.warnings.wants(Warnings.Kind.WEIGHTS)
                && value == CellValue.WEIGHT
                && rows.value(source).isNumber()
                && CellValue.wholeNumber(rows.cell(cell)) >= 0) {
            input.warnings.warn(
                    Warnings.Kind.WEIGHTS,
                    rows.line(),
                    "weights are ignored; if every number on a row is a vertex, use --input-format groups or adjacency-list");
        }
        boolean denies = value == CellValue.TEXT
                && rows.to(cell) - rows.from(cell) <= "false".length()
                && DENIAL.matcher(rows.cell(cell)).matches();
        firstDenial = firstDenial == 0 && (denies || value == CellValue.ZERO) ? rows.line() : firstDenial;
        if (value == CellValue.ZERO && input.warnings.wants(Warnings.Kind.READING)) {
            input.warnings.warn(
                    Warnings.Kind.READING, rows.line(), "a row with the weight 0 is an edge like any other");
        }
    }
}
