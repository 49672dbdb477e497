package dev.chi.internal.job;

import dev.chi.internal.durable.Merge;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.Field;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.RecordWriter;
import dev.chi.internal.record.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints how many graphs have each chromatic number, or each row of a query, once all are counted. */
public class CountPrinter implements Printer<Finding> {
    private static final String OPTIMAL = "optimal";

    private final RecordFormat format;
    private long excluded;

    /** A line of the output. Only the optimal ones have values. */
    protected record Line(String status, List<String> values, long graphs, List<String> examples) {
        /** The value of a key, or else the status in the first column. */
        public String cell(int key) {
            return !values.isEmpty() ? values.get(key) : key == 0 ? status : "";
        }
    }

    /** Takes one line after another. */
    protected interface Lines {
        void accept(Line line) throws IOException;
    }

    public CountPrinter(RecordFormat format) {
        this.format = format;
    }

    @Override
    public final void print(Finding finding, Page page) {}

    @Override
    public final @Nullable String remark(Finding finding) {
        return finding.answered() ? null : finding.shortfall();
    }

    @Override
    public final boolean showsPlaces() {
        return true;
    }

    @Override
    public final void footer(Footer footer) throws IOException {
        print(RowTable.of(footer.fold(), footer.account().tally()), footer);
    }

    /** Prints the sum of a count's shards. */
    public final void printSum(Merge merge, OutputStream out) throws IOException {
        String keys = merge.run().valueOf("--by", "");
        List<Measure> by = keys.isEmpty() ? List.of() : Measures.named(List.of(keys.split(",", -1)));
        int examples = Integer.parseInt(merge.run().valueOf("--examples", "0"));
        try (RowTable rows = by.isEmpty() ? null : new RowTable(by, examples, Long.MAX_VALUE)) {
            if (rows != null) {
                for (Path shard : merge.folded()) {
                    rows.add(shard);
                }
            }
            footer(new Footer(Account.of(merge.tally()), rows, out, List.of(), null));
        }
    }

    protected void print(RowTable rows, Footer footer) throws IOException {
        RecordWriter<Line> writer = new RecordWriter<>(schema(rows), format);
        Page page = new Page();
        footer.print(writer.header());
        forEachLine(rows, footer.account().tally(), line -> {
            page.clear();
            writer.write(line, page);
            footer.out().write(page.bytes(), 0, page.length());
        });
    }

    private Schema<Line> schema(RowTable rows) {
        boolean csv = format == RecordFormat.CSV;
        Schema<Line> schema = csv ? new Schema<>() : new Schema<Line>().add(Field.text("status", Line::status));
        for (int i = 0; i < rows.keys().size(); i++) {
            int column = i;
            Measure key = rows.keys().get(i);
            schema.always(
                    csv
                            ? Field.text(key.key(), line -> line.cell(column))
                            : KeyField.of(key, line -> line.values.isEmpty() ? null : line.values.get(column)));
        }
        schema.add(Field.count("graphs", Line::graphs));
        if (rows.examples() > 0) {
            schema.add(
                    csv
                            ? Field.text("examples", line -> String.join(" ", line.examples))
                            : Field.list("examples", Line::examples));
        }
        return schema;
    }

    protected final void forEachLine(RowTable rows, Tally tally, Lines lines) throws IOException {
        excluded = tally.answered();
        rows.forEach(row -> {
            excluded -= row.graphs();
            lines.accept(new Line(OPTIMAL, row.values(), row.graphs(), row.examples()));
        });
        if (tally.of(Ending.BOUNDED) > 0) {
            lines.accept(new Line("bounded", List.of(), tally.of(Ending.BOUNDED), List.of()));
        }
        if (tally.failed() > 0) {
            lines.accept(new Line("error", List.of(), tally.failed(), List.of()));
        }
    }

    /** Once the count is printed, the graphs that failed its condition. */
    public final long excluded() {
        return excluded;
    }
}
