package dev.chi.cli.print;

import dev.chi.cli.text.Columns;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.durable.Merge;
import dev.chi.internal.durable.Output;
import dev.chi.internal.job.CountPrinter;
import dev.chi.internal.job.RowTable;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.pipeline.Footer;
import dev.chi.internal.pipeline.Tally;
import dev.chi.internal.record.RecordFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.io.function.IOConsumer;

/** Prints the counts for people. */
public final class CountTable extends CountPrinter {
    /** A longer cell only shifts its own line. */
    private static final int WIDEST_COLUMN = 100;

    private CountTable() {
        super(RecordFormat.CSV);
    }

    public static CountPrinter printer(ResultFormat format) {
        RecordFormat records = format.records();
        return records == null ? new CountTable() : new CountPrinter(records);
    }

    /** Refuses what cannot be summed, and returns what prints the sum of the shards. */
    public static IOConsumer<Output> merged(Merge merge, ResultFormat format) throws IOException {
        if (merge.run().has("--by")) {
            merge.folded();
        }
        return out -> printer(format).printSum(merge, out);
    }

    /** The rows are read twice, first for the widths, since they may not fit in memory. */
    @Override
    protected void print(RowTable rows, Footer footer) throws IOException {
        Tally tally = footer.account().tally();
        List<String> headings = Measures.keys(rows.keys());
        headings.add("graphs");
        int[] widths = new int[headings.size()];
        widen(widths, headings);
        forEachLine(rows, tally, line -> widen(widths, cells(line, widths.length)));
        footer.print(text(headings, widths, rows.examples() > 0 ? List.of("examples") : List.of()));
        forEachLine(rows, tally, line -> footer.print(text(cells(line, widths.length), widths, line.examples())));
        footer.print("\n" + SummaryText.of(footer.account(), excluded()));
    }

    private static List<String> cells(Line line, int columns) {
        List<String> cells = new ArrayList<>();
        while (cells.size() < columns - 1) {
            cells.add(line.cell(cells.size()));
        }
        cells.add(Long.toString(line.graphs()));
        return cells;
    }

    private static void widen(int[] widths, List<String> cells) {
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Math.max(
                    widths[column], Math.min(WIDEST_COLUMN, cells.get(column).length()));
        }
    }

    private static String text(List<String> cells, int[] widths, List<String> examples) {
        StringJoiner text = new StringJoiner("  ", "", "\n");
        for (int column = 0; column < widths.length; column++) {
            text.add(Columns.right(cells.get(column), widths[column] + 1).substring(1));
        }
        return (examples.isEmpty() ? text : text.add(String.join(" ", examples))).toString();
    }
}
