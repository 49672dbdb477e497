package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.cells.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a table that gives them no meaning. What stands before a row's colon is its first cell. */
public final class PlainRows {
    private final LineInput input;
    private final ListLayout layout;
    private final Rows rows;

    public PlainRows(LineInput input, Sample sample) {
        this(input, ListLayout.of(sample, input.options));
    }

    private PlainRows(LineInput input, ListLayout layout) {
        this.input = input;
        this.layout = layout;
        this.rows = new Rows(input, layout.dialect());
    }

    /** The sampled rows of a layout with colons. A row without one has an empty first cell. */
    static List<Row> withColons(Sample sample, ListLayout layout) {
        PlainRows cursor = new PlainRows(sample.replay(), layout);
        List<Row> found = new ArrayList<>();
        try {
            for (Row row = cursor.next();
                    row != null && found.size() < sample.lines().size();
                    row = cursor.next()) {
                found.add(
                        cursor.rows.colon() >= 0
                                ? row
                                : new Row(
                                        row.line(),
                                        Stream.concat(Stream.of(""), row.cells().stream())
                                                .toList()));
            }
        } catch (BadInput ignored) {
            // The sample may end inside a quoted cell. A real fault is met again when the source is read.
        }
        return found;
    }

    /** How many of the first rows look like titles and a header. */
    public int above() {
        return layout.preamble().skipped().size();
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() {
        if (!rows.next()) {
            return null;
        }
        int colon = layout.colons() && rows.line() == input.line ? rows.colon() : -1;
        List<String> cells = new ArrayList<>();
        if (colon >= 0) {
            cells.add(Text.decode(input.bytes, input.start, colon).strip().replaceAll("^\"|\"$", ""));
            rows.split(colon + 1, input.end);
        }
        cells.addAll(rows.cells());
        return new Row(rows.line(), cells);
    }
}
