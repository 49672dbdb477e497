package dev.chi.cli.thesis;

import dev.chi.cli.text.Columns;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.ResultFormat;
import dev.chi.cli.thesis.ThesisRow.Cost;
import dev.chi.internal.record.Cells;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats the rows of {@code chi thesis}, one at a time. */
final class ThesisText {
    static final Map<String, String> TITLES = Map.of(
            "IV.1", "pseudo-random graphs, means of five",
            "IV.2", "modified Moon-Moser graphs",
            "IV.3", "even cycles",
            "IV.4", "odd cycles",
            "IV.5", "starred polygons");

    private static final List<String> FIELDS = List.of(
            "table",
            "n",
            "density",
            "s",
            "chi",
            "corneil_graham_seconds",
            "corneil_graham_words",
            "corneil_graham_seconds_1972",
            "corneil_graham_words_1972",
            "christofides_seconds",
            "christofides_words",
            "christofides_seconds_1972",
            "christofides_words_1972");
    private static final String LAYOUT = "%4s%5s%6s  |%10s%9s%9s%8s  |%10s%10s%9s%8s\n";

    private final ResultFormat format;
    private String lastTable = "";

    ThesisText(ResultFormat format) {
        this.format = format;
    }

    /** The row, after a heading if one is due. */
    String next(ThesisRerun rerun) {
        String table = rerun.row().table();
        String text = format == ResultFormat.TABLE
                ? (table.equals(lastTable) ? "" : heading(table)) + readable(rerun)
                : (lastTable.isEmpty() ? format.header(FIELDS) : "") + format.row(FIELDS, values(rerun));
        lastTable = table;
        return text;
    }

    private String heading(String table) {
        String parameter = Map.of("IV.1", "p", "IV.5", "s").getOrDefault(table, "");
        return (lastTable.isEmpty() ? "" : "\n") + "Table " + table + ": " + TITLES.get(table) + "\n"
                + " ".repeat(17) + Columns.left("|  Corneil-Graham", 39) + "|  Christofides\n"
                + String.format(
                        Locale.ROOT,
                        LAYOUT,
                        "n",
                        parameter,
                        "chi",
                        "time",
                        "1972",
                        "words",
                        "1972",
                        "time",
                        "1972",
                        "words",
                        "1972");
    }

    private static String readable(ThesisRerun rerun) {
        ThesisRow row = rerun.row();
        Double chi = rerun.chi();
        List<Object> cells = new ArrayList<>(List.of(row.n(), row.parameter(), chi == null ? "-" : decimal(chi, 1)));
        cells.addAll(readable(rerun.corneilGraham(), row.corneilGraham()));
        cells.addAll(readable(rerun.christofides(), row.christofides()));
        return String.format(Locale.ROOT, LAYOUT, cells.toArray());
    }

    private static List<String> readable(@Nullable Cost now, @Nullable Cost then) {
        return List.of(
                now == null ? "-" : Quantities.time(Math.round(now.seconds() * 1e9)),
                then == null ? "-" : decimal(then.seconds(), 3) + " s",
                now == null ? "-" : decimal(now.words(), 0),
                then == null ? "-" : decimal(then.words(), 0));
    }

    /** One for each of the fields, as in JSON. */
    private static List<String> values(ThesisRerun rerun) {
        ThesisRow row = rerun.row();
        Double chi = rerun.chi();
        List<String> values = new ArrayList<>(List.of(Cells.json(row.table()), "" + row.n()));
        values.add(row.table().equals("IV.1") ? row.parameter() : "null");
        values.add(row.table().equals("IV.5") ? row.parameter() : "null");
        values.add(chi == null ? "null" : decimal(chi, 1));
        values.addAll(values(rerun.corneilGraham()));
        values.addAll(values(row.corneilGraham()));
        values.addAll(values(rerun.christofides()));
        values.addAll(values(row.christofides()));
        return values;
    }

    private static List<String> values(@Nullable Cost cost) {
        return cost == null ? List.of("null", "null") : List.of(decimal(cost.seconds(), 9), decimal(cost.words(), 1));
    }

    private static String decimal(double value, int places) {
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
