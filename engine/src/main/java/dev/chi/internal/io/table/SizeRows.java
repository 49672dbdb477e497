package dev.chi.internal.io.table;

import dev.chi.graph.Graph;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.header.StatedSize;
import dev.chi.internal.io.names.NamedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers at the top of an edge list, which are held back until its other rows show whether they state its size. */
final class SizeRows {
    private static final Pattern KONECT_SIZE = Pattern.compile("%\\s*+(\\d{1,18})\\s++\\d++\\s++\\d++");

    private final Table table;
    private final LineInput input;
    private final List<Row> held = new ArrayList<>();
    private @Nullable Row edge;

    SizeRows(Table table) {
        this.table = table;
        this.input = table.input();
    }

    /** Takes "N", "N M" or "N N M", or N and M on a row each. */
    boolean holdsBack(Row row) {
        boolean single = row.filled().size() == 1;
        boolean open = table.names().isEmpty()
                && (single
                        || (input.options.header() == null
                                && input.options.columns().isEmpty()));
        boolean room = held.isEmpty()
                || (held.size() == 1 && single && held.get(0).filled().size() == 1);
        return open && room && StatedSize.ofNumbers(row).isStated() && held.add(row);
    }

    /** The row that was held back, if {@link #size} found it to be an edge. */
    @Nullable
    Row asEdge() {
        return edge;
    }

    /** The size that the rows state, given the graph of the other rows. */
    StatedSize size(NamedGraph graph, long edgeRows) {
        Row header = table.preamble().header();
        if (held.isEmpty()) {
            StatedSize size = header == null ? StatedSize.NONE : StatedSize.ofNumbers(header);
            return size.edges() == edgeRows && graph.fits(size.vertices()) ? size : StatedSize.NONE;
        }
        Row first = held.get(0);
        StatedSize size = StatedSize.ofNumbers(first);
        if (held.size() == 2) {
            return new StatedSize(
                    first.line(),
                    size.vertices(),
                    StatedSize.ofNumbers(held.get(1)).vertices());
        }
        if (size.edges() >= 0) {
            return sizeOrEdge(first, size, graph, edgeRows);
        }
        if (edgeRows == 0 || (size.vertices() != edgeRows && !graph.fits(size.vertices()))) {
            throw EdgeListParser.tooFewNames(first.line(), first.cell(0));
        }
        if (size.vertices() == edgeRows && size.vertices() > graph.order() && graph.fits(size.vertices())) {
            input.warnings.warn(
                    Warnings.Kind.HEADER,
                    first.line(),
                    "read " + first.quoted() + " as the number of edges; if it counts the vertices, write N = "
                            + edgeRows);
        }
        return size.vertices() == edgeRows ? StatedSize.NONE : size;
    }

    private StatedSize sizeOrEdge(Row first, StatedSize size, NamedGraph graph, long edgeRows) {
        LongSummaryStatistics numbers = graph.numbers();
        boolean numbered = numbers.getMin() >= 0;
        boolean narrower = edgeRows > 0
                && table.data().stream()
                        .skip(1)
                        .allMatch(row -> row.filled().size() > first.filled().size());
        boolean couldBeEdge = first.filled().size() == 2
                && numbered
                && !narrower
                && size.edges() < Math.min(1, numbers.getMin()) + size.vertices();
        boolean fits = edgeRows > 0 && graph.fits(size.vertices());
        if (fits && couldBeEdge && size.edges() == edgeRows) {
            throw new BadInput(
                    first.line(),
                    first.quoted()
                            + " may be an edge, or the numbers of vertices and edges; --no-header reads it as an edge, and --header as the size");
        }
        boolean farBeyond =
                first.filled().size() == 2 && size.vertices() == graph.order() && size.edges() > size.vertices() + 1;
        if (fits
                && !couldBeEdge
                && (size.edges() == edgeRows || 2 * size.edges() == edgeRows || narrower || !numbered)) {
            return size;
        }
        if (size.vertices() == edgeRows
                && size.edges() == graph.order()
                && edgeRows > graph.order() + 1
                && graph.fits(size.edges())) {
            return StatedSize.NONE;
        }
        if (fits && farBeyond) {
            if (input.options.acceptTruncated()) {
                return size;
            }
            throw new BadInput(
                    first.line(),
                    first.quoted() + " seems to count the vertices and edges, but " + edgeRows
                            + " follow; --no-header reads it as an edge, and --accept-truncated as the size");
        }
        if (first.filled().size() == 1) {
            throw EdgeListParser.tooFewNames(first.line(), first.filled().get(0));
        }
        if (narrower && table.isGuessed()) {
            throw TableDetector.unexplained(table, table.data().get(1));
        }
        if (fits && !couldBeEdge && size.edges() > edgeRows && first.filled().size() == 2) {
            input.warnings.warn(
                    Warnings.Kind.EDGE_COUNT,
                    first.line(),
                    "read " + first.quoted() + " as an edge; if it counts vertices and edges, the file is truncated");
        }
        edge = first;
        return StatedSize.NONE;
    }

    /** SNAP and KONECT state the size in a comment. A comment may be out of date, so it only earns a warning. */
    void checkComments(Graph graph, long edgeRows) {
        table.sample().lines().stream()
                .takeWhile(line -> line.startsWith("#") || line.startsWith("%"))
                .forEach(line -> {
                    Matcher konect = KONECT_SIZE.matcher(line);
                    StatedSize size = konect.matches()
                            ? new StatedSize(0, -1, Long.parseLong(konect.group(1)))
                            : StatedSize.of(0, line);
                    boolean edges = size.edges() < 0
                            || List.of(edgeRows, 2 * edgeRows, graph.size()).contains(size.edges());
                    if (!edges || (size.vertices() >= 0 && size.vertices() != graph.order())) {
                        input.warnings.warn(
                                Warnings.Kind.EDGE_COUNT,
                                0,
                                "a comment says " + BadInput.quote(line) + ", but the rows have " + graph.order()
                                        + " vertices and " + graph.size() + " edges");
                    }
                });
    }
}
