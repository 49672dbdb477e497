package dev.chi.cli.print;

import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.batch.Summary;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.ResultFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Prints how many graphs have each chromatic number, once all are counted. */
public record CountPrinter(ResultFormat format) implements Printer {
    @Override
    public void print(Outcome outcome, Page page) {
        if (!outcome.answered() && outcome.error().isEmpty()) {
            page.messages().add(outcome + " is all that was proven");
        }
    }

    @Override
    public String footer(Summary summary) {
        return text(summary.counts()) + (format == ResultFormat.TABLE ? "\n" + SummaryText.of(summary) : "");
    }

    /** The counts alone. */
    public String text(Counts counts) {
        List<List<String>> rows = rows(counts);
        if (format == ResultFormat.TABLE) {
            rows.add(0, List.of("chi", "graphs"));
            return Columns.table(rows, 0);
        }
        StringBuilder text = new StringBuilder(format == ResultFormat.CSV ? "chi,graphs\n" : "");
        for (List<String> row : rows) {
            text.append(format == ResultFormat.CSV ? String.join(",", row) : json(row.get(0), row.get(1)));
            text.append('\n');
        }
        return text.toString();
    }

    private static String json(String chi, String graphs) {
        boolean optimal = Character.isDigit(chi.charAt(0));
        return "{\"status\":\"" + (optimal ? "optimal" : chi) + "\",\"chi\":" + (optimal ? chi : "null")
                + ",\"graphs\":" + graphs + "}";
    }

    private static List<List<String>> rows(Counts counts) {
        List<List<String>> rows = new ArrayList<>();
        for (Map.Entry<Integer, Long> row : counts.byChi().entrySet()) {
            rows.add(List.of(row.getKey().toString(), row.getValue().toString()));
        }
        if (counts.bounded() > 0) {
            rows.add(List.of("bounded", Long.toString(counts.bounded())));
        }
        if (counts.errors() + counts.faults() > 0) {
            rows.add(List.of("error", Long.toString(counts.errors() + counts.faults())));
        }
        return rows;
    }
}
