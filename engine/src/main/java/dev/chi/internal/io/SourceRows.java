package dev.chi.internal.io;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Lookahead;
import dev.chi.internal.io.cells.Dialect;
import dev.chi.internal.io.cells.Grid;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.RowReader;
import dev.chi.internal.io.cells.Sample;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All rows of a table that is not a graph, read as tolerantly as one that is: from a workbook, or in any compression, encoding and separator,
 * and without comments and blank rows. A row {@code NAME: A, B} has the cells NAME, A and B.
 *
 * @param rows every row, with the titles and the header
 */
public record SourceRows(List<Row> rows) {
    /** Reads the source to its end. The message of a fault names the file, the line and the cause. */
    public static SourceRows read(Source source, ReadOptions options) throws IOException {
        LineInput input = null;
        Deque<Closeable> opened = new ArrayDeque<>();
        try (InputStream stream = source.open()) {
            input = Unwrapped.of(source.name(), new Lookahead(stream), null, options, Limits.STANDARD, opened)
                    .lines();
            if (input == null) {
                throw new BadInput(0, "this is an archive, and one table is needed; unpack it");
            }
            return read(input);
        } catch (BadInput e) {
            throw new IOException(
                    e.toEntry(source.name(), input == null ? 0 : input.line).message(), e);
        } catch (IOException e) {
            throw new IOException(source.name() + ": " + e.getMessage(), e);
        } finally {
            for (Closeable stream : opened) {
                stream.close();
            }
        }
    }

    private static SourceRows read(LineInput input) {
        Sample sample = new Sample(input);
        ForeignFormats.refuseBinary(sample);
        RowReader reader = new RowReader(input, Dialect.detect(sample, input.options));
        Grid grid = new Grid();
        while (reader.read(grid)) {
            input.limits.checkEdges(grid.rows());
        }
        if (input.nextLine()) {
            throw new BadInput("expected one table, but " + input.quoteLine() + " starts another");
        }
        return new SourceRows(
                IntStream.range(0, grid.rows()).mapToObj(grid::row).toList());
    }
}
