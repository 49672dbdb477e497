package dev.chi.internal.io.table;

import dev.chi.format.OutputFormat;
import dev.chi.graph.Graph;
import dev.chi.internal.io.cells.Cell;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Guard;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one graph in any of the formats that are rows of numbers or names. */
public final class TableWriter {
    private final OutputStream out;
    private final Graph graph;
    private final @Nullable List<String> labels;

    public TableWriter(OutputStream out, Graph graph, @Nullable List<String> labels) {
        this.out = out;
        this.graph = graph;
        this.labels = labels;
    }

    /** {@code earlier} is the number of graphs already in the stream. */
    public void write(OutputFormat format, long earlier) throws IOException {
        int order = graph.order();
        switch (format) {
            case DIMACS -> edges("p edge " + order + " " + graph.size() + "\n", "e ", ' ', numbers(), false);
            case MATRIX_MARKET -> {
                String banner = "%%MatrixMarket matrix coordinate pattern symmetric\n";
                edges(banner + order + " " + order + " " + graph.size() + "\n", "", ' ', numbers(), true);
            }
            case EDGE_LIST, CSV -> {
                if (earlier > 0) {
                    throw new IllegalArgumentException(
                            format + " holds one graph, and this is another; use adjacency-list, graphml or graph6");
                }
                char separator = format == OutputFormat.CSV ? ',' : ' ';
                byte[][] names = names(format == OutputFormat.CSV);
                // Without the header, a first edge between names could be taken for one.
                boolean bare = format == OutputFormat.EDGE_LIST && labels == null && graph.size() > 0;
                edges(bare ? "" : "source" + separator + "target\n", "", separator, names, false);
                lone(names, format == OutputFormat.CSV ? ",\n" : "\n");
            }
            case ADJACENCY_MATRIX -> matrix(earlier);
            case ADJACENCY_LIST -> lists(earlier);
            case GRAPH6, SPARSE6, GRAPHML -> throw new IllegalStateException(format + " is not a table");
        }
    }

    private void edges(String header, String prefix, char separator, byte[][] names, boolean largerFirst)
            throws IOException {
        text(header);
        byte[] start = prefix.getBytes(StandardCharsets.UTF_8);
        for (int u = 0; u < graph.order(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    out.write(start);
                    out.write(names[largerFirst ? v : u]);
                    out.write(separator);
                    out.write(names[largerFirst ? u : v]);
                    out.write('\n');
                }
            }
        }
    }

    /** A vertex without edges has a row of its own, after the edges. */
    private void lone(byte[][] names, String end) throws IOException {
        for (int v = 0; v < graph.order(); v++) {
            if (graph.degree(v) == 0) {
                out.write(names[v]);
                text(end);
            }
        }
    }

    private void matrix(long earlier) throws IOException {
        int order = graph.order();
        if (order == 0) {
            throw new IllegalArgumentException("an adjacency matrix cannot hold a graph without vertices");
        }
        byte[][] names = names(true);
        text(earlier > 0 ? "\n" : "");
        if (labels != null) {
            for (byte[] name : names) {
                out.write(',');
                out.write(name);
            }
            out.write('\n');
        }
        byte[] row = new byte[2 * order];
        for (int v = 0; v < order; v++) {
            row[2 * v] = '0';
            row[2 * v + 1] = (byte) (v == order - 1 ? '\n' : labels == null ? ' ' : ',');
        }
        for (int u = 0; u < order; u++) {
            if (labels != null) {
                out.write(names[u]);
                out.write(',');
            }
            mark(row, u, '1');
            out.write(row);
            mark(row, u, '0');
        }
    }

    private void mark(byte[] row, int vertex, char entry) {
        for (int v : graph.neighbors(vertex)) {
            row[2 * v] = (byte) entry;
        }
    }

    private void lists(long earlier) throws IOException {
        if (labels != null && labels.stream().anyMatch(name -> name.contains("\n") || name.contains("\r"))) {
            throw new IllegalArgumentException("an adjacency list cannot hold a name with a line break; use graphml");
        }
        byte[][] names = names(false);
        text((earlier > 0 ? "\n" : "") + "Graph " + (earlier + 1) + "\n");
        for (int u = 0; u < graph.order(); u++) {
            out.write(names[u]);
            out.write(':');
            for (int v : graph.neighbors(u)) {
                out.write(' ');
                out.write(names[v]);
            }
            out.write('\n');
        }
    }

    private byte[][] numbers() {
        byte[][] numbers = new byte[graph.order()][];
        for (int v = 0; v < numbers.length; v++) {
            numbers[v] = Integer.toString(v + 1).getBytes(StandardCharsets.UTF_8);
        }
        return numbers;
    }

    /** Only CSV is guarded against spreadsheets, but the reader takes the guard off any name that seems to have one. */
    private byte[][] names(boolean csv) {
        if (labels == null) {
            return numbers();
        }
        if (labels.stream()
                        .map(Grid::trim)
                        .filter(name -> !name.isEmpty() && (!Cell.isDitto(name) || Cell.isMissing(name)))
                        .distinct()
                        .count()
                < labels.size()) {
            throw new IllegalArgumentException(
                    "a table cannot tell all the names apart, as one is blank or a ditto mark, or two differ only in blanks; use graphml");
        }
        // A reader asks about a name that is unlike the others, unless it is in quotes.
        boolean mixed = labels.stream().map(Cell::startsWithNumber).distinct().count() > 1;
        return labels.stream()
                .map(name -> csv || name.startsWith("'") ? Guard.add(name) : name)
                .map(name -> mixed || !isPlain(name) ? '"' + name.replace("\"", "\"\"") + '"' : name)
                .map(name -> name.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
    }

    /** Whether nothing in a name could be taken for a separator, a comment, a title, a total or a gap. */
    private static boolean isPlain(String name) {
        return name.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')
                && !name.regionMatches(true, 0, "graph", 0, "graph".length())
                && !Heading.isTotal(name)
                && !Cell.isFiller(name);
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
