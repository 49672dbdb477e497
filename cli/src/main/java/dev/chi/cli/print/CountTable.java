package dev.chi.cli.print;

import dev.chi.cli.text.Columns;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.durable.Merge;
import dev.chi.internal.io.cells.Row;
import dev.chi.internal.job.CountPrinter;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.record.RecordFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;

/** Prints the counts for people. */
public final class CountTable extends CountPrinter {
    private CountTable() {
        super(RecordFormat.CSV);
    }

    public static CountPrinter printer(ResultFormat format) {
        RecordFormat records = format.records();
        return records == null ? new CountTable() : new CountPrinter(records);
    }

    /** Refuses what cannot be summed, and returns what prints the sum of the shards. */
    public static IOConsumer<OutputStream> merged(Merge merge, ResultFormat format) {
        return out -> printer(format).footer(new Footer(Account.of(merge.tally()), null, out, List.of(), null));
    }

    @Override
    public void footer(Footer footer) throws IOException {
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of("chi", "graphs"));
        for (Row row : rows(footer.account().tally())) {
            lines.add(List.of(row.name(), Long.toString(row.graphs())));
        }
        footer.print(Columns.table(lines, 0) + "\n" + SummaryText.of(footer.account()));
    }
}
