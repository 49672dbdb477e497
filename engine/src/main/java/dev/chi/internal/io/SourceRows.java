package dev.chi.internal.io;

import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Decompression;
import dev.chi.internal.io.bytes.Limits;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Lookahead;
import dev.chi.internal.io.bytes.Utf8Stream;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Sample;
import dev.chi.internal.io.table.PlainRows;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * All rows of a table that is not a graph, read as tolerantly as one that is: in any compression, encoding and separator,
 * and without comments and blank rows. A row {@code NAME: A, B} has the cells NAME, A and B.
 *
 * @param rows every row, with the titles and the header
 * @param above how many of the first rows look like titles and a header; a caller who knows the names can judge better
 */
public record SourceRows(List<Row> rows, int above) {
    /** Reads the source to its end. The message of a fault names the file, the line and the cause. */
    public static SourceRows read(Source source, ReadOptions options) throws IOException {
        LineInput input = null;
        try (InputStream stream = source.open();
                InputStream plain = Decompression.open(new Lookahead(stream))) {
            InputStream text = Utf8Stream.open(new Lookahead(plain), options.encoding());
            input = new LineInput(source.name(), text, null, options, Limits.STANDARD);
            return read(input);
        } catch (BadInput e) {
            throw new IOException(
                    e.toEntry(source.name(), input == null ? 0 : input.line).message(), e);
        } catch (IOException e) {
            throw new IOException(source.name() + ": " + e.getMessage(), e);
        }
    }

    private static SourceRows read(LineInput input) {
        Sample sample = new Sample(input);
        ForeignFormats.refuseBinary(sample);
        PlainRows cursor = new PlainRows(input, sample);
        List<Row> rows = new ArrayList<>();
        for (Row row = cursor.next(); row != null; row = cursor.next()) {
            rows.add(row);
        }
        return new SourceRows(rows, cursor.above());
    }
}
