package dev.chi.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a vertex and its neighbors: {@code 1: 2 5 6}, nauty's {@code 0 : 1 4 5;}, or NetworkX's {@code 1 2 5 6}.
 *
 * <p>A title such as "Graph 2" always starts a new graph. A blank line may be only spacing, so it starts one if the next
 * vertex already has a row, or if that vertex is new and every earlier vertex has its row.
 */
final class AdjacencyListParser implements Parser {
    private static final Pattern GRAPH_TITLE = Pattern.compile("(?is)graph[ #_]*+\\d++\\s*+(:|[,.(].*)?");
    private static final Pattern COLON_ROW = Pattern.compile(
            "(?s)(\"([^\"]|\"\")*+\"\\s*+|[^:\",;\t{]++\\s*+):(\\s(\"[^\"]*+\"|[^:\"])*+|;)?|\\d++:[^:]*+");

    private final LineInput input;
    private final boolean colons;
    private final Rows rows;
    private long lastSkipped;

    private NamedGraph graph;
    private BitSet hasRow = new BitSet();
    /** The vertices that have a row, in the order of those rows. */
    private final List<Integer> heads = new ArrayList<>();

    private boolean headIsNeighbor;
    private int head;

    AdjacencyListParser(LineInput input, Sample sample) {
        this.input = input;
        this.colons = hasColons(sample);
        Dialect dialect =
                colons ? dialectAfterColon(sample, input.options) : Dialect.detect(sample, input.options, true);
        this.rows = new Rows(input, dialect);
        this.graph = new NamedGraph(input);
        if (!colons) {
            Preamble preamble = Preamble.find(sample.rows(dialect), dialect, input.options, true);
            preamble.confirm(graph.names, input.warnings);
            lastSkipped = preamble.lastLine();
        }
    }

    /** Whether rows have the form {@code NAME: ...}, below at most a few titles. */
    static boolean hasColons(Sample sample) {
        int withColon = 0;
        int without = 0;
        for (String line : sample.content()) {
            if (GRAPH_TITLE.matcher(line).matches()) {
                continue;
            }
            if (COLON_ROW.matcher(line).matches()) {
                withColon++;
            } else if (withColon > 0 && line.endsWith(";") && line.matches("[\\d ]++;")) {
                // The end of a row that nauty wrapped.
                without = 0;
            } else {
                without++;
            }
        }
        return withColon > without;
    }

    private static Dialect dialectAfterColon(Sample sample, ReadOptions options) {
        List<String> rows = sample.content().stream()
                .filter(line -> COLON_ROW.matcher(line).matches()
                        && !GRAPH_TITLE.matcher(line).matches())
                .map(line -> line.replaceAll("\"[^\"]*+\"", "q"))
                .toList();
        List<String> lists = rows.stream()
                .map(row -> row.substring(row.indexOf(':') + 1).strip())
                .toList();
        boolean brackets = lists.stream().allMatch(list -> list.startsWith("[") || list.startsWith("{"));
        boolean spacedNames = rows.subList(rows.size() / 2, rows.size()).stream()
                .anyMatch(row -> row.substring(0, row.indexOf(':')).strip().contains(" "));
        Character separator = options.separator();
        for (char candidate : spacedNames ? new char[] {'\t', ';', '|', ','} : new char[] {';', '|', ','}) {
            long split = lists.stream()
                    .skip(lists.size() > 2 ? 1 : 0)
                    .filter(list -> list.indexOf(candidate) > 0 && list.indexOf(candidate) < list.length() - 1)
                    .count();
            separator = separator == null && split > 0 ? Character.valueOf(candidate) : separator;
        }
        boolean hashNames = lists.stream().anyMatch(list -> list.matches("#[^\\s#].*"));
        return new Dialect(separator != null ? separator : spacedNames ? ',' : Dialect.BLANKS, hashNames, brackets);
    }

    /** The index of the current line's first colon outside quotes, or -1. */
    static int colon(LineInput input) {
        boolean quoted = false;
        for (int at = input.start; at < input.end; at++) {
            quoted ^= input.bytes[at] == '"';
            if (input.bytes[at] == ':' && !quoted) {
                return at;
            }
        }
        return -1;
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        graph = new NamedGraph(input);
        hasRow = new BitSet();
        heads.clear();
        headIsNeighbor = false;
        long firstLine = 0;
        int blockRows = 0;
        boolean gap = false;
        while (input.nextLine()) {
            if (input.line <= lastSkipped || rows.isComment()) {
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
            } else if (colons && colon(input) < 0) {
                readLineWithoutColon(gap);
            } else {
                String name = readHead();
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

    private boolean isBlank() {
        for (int at = input.start; at < input.end; at++) {
            if (!Rows.isSpace(input.bytes[at]) && ",;{}".indexOf(input.bytes[at]) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isGraphTitle() {
        return (input.bytes[input.start] | ' ') == 'g'
                && GRAPH_TITLE
                        .matcher(
                                Text.decode(input.bytes, input.start, input.end).strip())
                        .matches();
    }

    private void readLineWithoutColon(boolean gap) {
        if (heads.isEmpty()) {
            input.warnings.title(input.line, input.quoteLine());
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
        if (colons) {
            name = Text.decode(input.bytes, input.start, colon(input)).strip();
            if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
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
        if (colons) {
            rows.split(colon(input) + 1, input.end);
            readNeighbors(0);
        } else {
            int first = rows.nextFilled(0) + 1;
            readNeighbors(rows.cell(first).equals("->") || rows.cell(first).equals(":") ? first + 1 : first);
        }
    }

    private void readNeighbors(int first) {
        for (int cell = rows.nextFilled(first); cell < rows.count(); cell = rows.nextFilled(cell + 1)) {
            int neighbor = graph.names.vertex(rows, cell);
            headIsNeighbor |= hasRow.get(neighbor);
            graph.join(head, neighbor);
        }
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
        if (colons
                && !headIsNeighbor
                && heads.size() > 2
                && input.options.format() == InputFormat.AUTO
                && order.length > heads.size()) {
            input.warnings.warn(
                    Warnings.Kind.HEADER,
                    firstLine,
                    "no name before a colon is also a neighbor; if each only labels a group of conflicting items,"
                            + " use --input-format groups");
        }
        return graph.build(firstLine, order);
    }
}
