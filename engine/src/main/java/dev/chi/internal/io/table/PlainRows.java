package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.LineInput;
import dev.chi.internal.io.bytes.Text;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.io.cells.Rows;
import dev.chi.internal.io.cells.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a table that gives them no meaning. What stands before a row's colon is its first cell. */
public final class PlainRows {
    private final LineInput input;
    private final ListLayout layout;
    private final Rows rows;

    public PlainRows(LineInput input, Sample sample) {
        this.input = input;
        this.layout = ListLayout.of(sample, input.options);
        this.rows = new Rows(input, layout.dialect());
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
        int colon = layout.colons() && rows.line() == input.line ? AdjacencyListParser.colon(input) : -1;
        List<String> cells = new ArrayList<>();
        if (colon >= 0) {
            cells.add(Text.decode(input.bytes, input.start, colon).strip().replaceAll("^\"|\"$", ""));
            rows.split(colon + 1, input.end);
        }
        cells.addAll(rows.cells());
        return new Row(rows.line(), cells);
    }
}
