package dev.chi.internal.job;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prints how many graphs have each chromatic number, once all are counted. */
public class CountPrinter implements Printer<Finding> {
    private final RecordFormat format;

    /** @param chi negative in the rows of graphs that have none */
    public record Row(String status, long chi, long graphs) {
        /** The chromatic number, or else the status. */
        public String name() {
            return chi < 0 ? status : Long.toString(chi);
        }
    }

    public CountPrinter(RecordFormat format) {
        this.format = format;
    }

    public static List<Row> rows(Tally tally) {
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<Integer, Long> chi : tally.chis().entrySet()) {
            rows.add(new Row("optimal", chi.getKey(), chi.getValue()));
        }
        if (tally.of(Ending.BOUNDED) > 0) {
            rows.add(new Row("bounded", -1, tally.of(Ending.BOUNDED)));
        }
        if (tally.failed() > 0) {
            rows.add(new Row("error", -1, tally.failed()));
        }
        return rows;
    }

    @Override
    public final void print(Finding finding, Page page) {}

    @Override
    public final @Nullable String remark(Finding finding) {
        return finding.answered() ? null : finding + " is all that was proven";
    }

    @Override
    public final boolean showsPlaces() {
        return true;
    }

    @Override
    public void footer(Footer footer) throws IOException {
        Schema<Row> schema = new Schema<>();
        if (format == RecordFormat.CSV) {
            schema.add(Field.text("chi", Row::name));
        } else {
            schema.add(Field.text("status", Row::status)).always(Field.count("chi", Row::chi));
        }
        RecordWriter<Row> writer = new RecordWriter<>(schema.add(Field.count("graphs", Row::graphs)), format);
        Page page = new Page().put(writer.header());
        for (Row row : rows(footer.account().tally())) {
            writer.write(row, page);
        }
        footer.out().write(page.bytes(), 0, page.length());
    }
}
