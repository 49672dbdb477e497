package dev.chi.internal.io.matrixmarket;

import dev.chi.format.Entry;
import dev.chi.format.InputFormat;
import dev.chi.graph.Graph;
import dev.chi.graph.GraphBuilder;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.EntryParser;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.ParallelEdges;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.bytes.Warnings;
import dev.chi.internal.io.cells.Doubt;
import dev.chi.internal.io.cells.Doubt.Answer;
import dev.chi.internal.io.names.NamedGraph;
import dev.chi.internal.io.words.CellValue;
import dev.chi.internal.io.words.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Matrix Market matrices, as coordinates or as an array. The nonzero entries of a square one are edges. As groups, of any
 * shape, the columns with an entry in one row conflict, as those of a Jacobian do.
 */
public final class MatrixMarketParser implements EntryParser {
    private final LineInput input;
    private final Words words;

    /** For an array, {@code symmetric} means that it lists the lower triangle, and {@code skew} without the diagonal. */
    private record Banner(boolean array, boolean symmetric, boolean skew, boolean pattern) {}

    /** Takes the nonzero entries of one matrix, with rows and columns from 0. */
    private interface Entries {
        void add(int row, int column, CellValue value);

        Graph build(long line);
    }

    public MatrixMarketParser(LineInput input) {
        this.input = input;
        this.words = new Words(input);
    }

    public static boolean isBanner(String line) {
        return line.regionMatches(true, line.startsWith("%%") ? 1 : 0, "%MatrixMarket", 0, "%MatrixMarket".length());
    }

    @Override
    public @Nullable Entry next() {
        input.startRecord();
        Banner banner = readUpToSize();
        if (banner == null) {
            return null;
        }
        long sizeLine = input.line;
        long order = words.number();
        long columns = words.number();
        long declared = banner.array() ? 0 : words.number();
        if (order < 0 || columns < 0 || declared < 0) {
            throw new BadInput("expected the numbers of rows, columns and entries, found " + input.quoteLine());
        }
        input.limits.checkVertices(Math.max(order, columns));
        input.limits.checkEdges(declared);
        boolean groups = input.options.format() == InputFormat.GROUPS;
        if (order != columns && (!groups || banner.symmetric())) {
            throw notSquare(order, columns, banner);
        }
        if (banner.array()) {
            declared = banner.symmetric() ? order * (order + (banner.skew() ? -1 : 1)) / 2 : order * columns;
        }
        Entries entries = groups ? new Groups(banner, (int) order, (int) columns) : new Edges(banner, (int) order);
        long listed = banner.array()
                ? readArray(banner, declared, order, entries)
                : readCoordinates(banner, order, columns, entries);
        if (listed != declared) {
            input.reportCount(sizeLine, "the header declares " + declared + " entries", declared, listed);
        }
        return new Entry.Parsed(sizeLine, entries.build(sizeLine), null, input.recordText());
    }

    private BadInput notSquare(long rows, long columns, Banner banner) {
        Doubt doubt = new Doubt(
                input.line,
                "an adjacency matrix is square, but this is " + rows + " by " + columns,
                new Answer(
                        "columns that share a row conflict",
                        options -> options.withFormat(InputFormat.GROUPS).withTranspose(false)),
                new Answer(
                        "rows that share a column conflict",
                        options -> options.withFormat(InputFormat.GROUPS).withTranspose(true)));
        return doubt.refusal(input, banner.symmetric() ? List.of() : doubt.answers(), "");
    }

    /** Reads the banner and comments, and stops on the size line. Without a banner, coordinates are expected. */
    private @Nullable Banner readUpToSize() {
        Banner banner = null;
        boolean text = false;
        while (words.nextLine()) {
            text = true;
            if (isBannerLine()) {
                banner = parseBanner(currentLine().toLowerCase(Locale.ROOT));
            } else if (!isComment()) {
                if (banner != null || Character.isDigit(words.peek())) {
                    return banner == null ? new Banner(false, false, false, false) : banner;
                }
                input.warnings.title(input.line, input.quoteLine());
            }
        }
        if (text) {
            throw new BadInput("the file ends before the matrix's size line; is it truncated?");
        }
        return null;
    }

    private Banner parseBanner(String line) {
        if (!line.contains("coordinate") && !line.contains("array")) {
            throw new BadInput("expected a matrix in coordinate or array form, found " + input.quoteLine());
        }
        boolean skew = line.contains("skew");
        boolean symmetric = skew || line.contains("symmetric") || line.contains("hermitian");
        return new Banner(line.contains("array"), symmetric, skew, line.contains("pattern"));
    }

    private boolean isComment() {
        return words.peek() == '%' || words.peek() == '#';
    }

    private boolean isBannerLine() {
        return words.peek() == '%' && isBanner(currentLine());
    }

    private String currentLine() {
        return Text.decode(input.bytes, input.start, input.end).strip();
    }

    /** Moves to the next entry. False at the end of the source or at the next matrix. */
    private boolean nextEntry() {
        while (words.nextLine()) {
            if (!isComment()) {
                return true;
            }
            if (isBannerLine()) {
                input.unread();
                return false;
            }
        }
        return false;
    }

    private long readCoordinates(Banner banner, long rows, long columns, Entries entries) {
        long listed = 0;
        for (; nextEntry(); listed++) {
            long row = words.number();
            long column = words.number();
            if (row < 1 || column < 1 || row > rows || column > columns) {
                throw new BadInput("expected a row and a column from 1 to " + rows
                        + (rows == columns ? "" : " and " + columns) + ", found " + input.quoteLine());
            }
            CellValue value = words.hasNext() ? readValue() : CellValue.ONE;
            if (value == CellValue.ZERO && !banner.pattern()) {
                input.warnings.warn(Warnings.Kind.READING, input.line, "an entry with the value 0 is not an edge");
            } else {
                entries.add((int) row - 1, (int) column - 1, value);
            }
        }
        return listed;
    }

    private long readArray(Banner banner, long declared, long rows, Entries entries) {
        int offset = banner.skew() ? 1 : 0;
        int row = offset;
        int column = 0;
        long listed = 0;
        for (; nextEntry(); listed++) {
            if (listed == declared) {
                throw new BadInput("the array has more than its " + declared + " entries");
            }
            CellValue value = readValue();
            if (value != CellValue.ZERO) {
                entries.add(row, column, value);
            }
            if (++row == rows) {
                column++;
                row = banner.symmetric() ? column + offset : 0;
                input.markProgress();
            }
        }
        return listed;
    }

    /** A complex value is zero if both of its parts are. */
    private CellValue readValue() {
        CellValue value = words.value();
        CellValue imaginary = words.hasNext() ? words.value() : CellValue.ZERO;
        if (!value.isNumber() || !imaginary.isNumber() || words.hasNext()) {
            throw new BadInput("expected one entry with a numeric value, found " + input.quoteLine());
        }
        return imaginary == CellValue.ZERO ? value : CellValue.WEIGHT;
    }

    private final class Edges implements Entries {
        private final Banner banner;
        private final GraphBuilder builder;
        private final ParallelEdges parallel = new ParallelEdges(input.limits);
        private long above;
        private long below;

        Edges(Banner banner, int order) {
            this.banner = banner;
            this.builder = Graph.builder(order);
        }

        @Override
        public void add(int row, int column, CellValue value) {
            if (value != CellValue.ONE) {
                input.warnings.weight(input.line);
            }
            if (row == column) {
                input.warnings.loop(input.line);
                return;
            }
            above += row < column ? 1 : 0;
            below += row > column ? 1 : 0;
            input.limits.checkEdges(above + below);
            builder.addEdge(row, column);
            parallel.edge(row, column, !banner.symmetric());
        }

        @Override
        public Graph build(long line) {
            parallel.check(line, vertex -> Integer.toString(vertex + 1));
            Graph graph = builder.build();
            if (!banner.symmetric() && above > 0 && below > 0 && above + below != 2 * graph.size()) {
                input.warnings.direction(line);
            }
            return graph;
        }
    }

    private final class Groups implements Entries {
        private final Banner banner;
        private final int order;
        private final LongStream.Builder members = LongStream.builder();

        Groups(Banner banner, int rows, int columns) {
            this.banner = banner;
            this.order = input.options.transpose() ? rows : columns;
        }

        @Override
        public void add(int row, int column, CellValue value) {
            if (banner.symmetric() || !input.options.transpose()) {
                members.add((long) row << Integer.SIZE | column);
            }
            if (banner.symmetric() || input.options.transpose()) {
                members.add((long) column << Integer.SIZE | row);
            }
        }

        @Override
        public Graph build(long line) {
            NamedGraph graph = new NamedGraph(input);
            graph.joinGroups(members.build().toArray());
            return graph.unnamed(order);
        }
    }
}
