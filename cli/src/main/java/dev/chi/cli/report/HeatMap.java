package dev.chi.cli.report;

import dev.chi.cli.text.Markup;
import dev.chi.internal.job.Row;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Quantity;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws a count by two keys as a grid, whose cells are the darker the more graphs they have. It needs no script. */
final class HeatMap {
    /** A key with more values has neighboring ones in one line. */
    private static final int MAX_LINES = 32;

    private static final int LONGEST_LABEL = 16;

    private final Side down;
    private final Side across;
    private final long[][] graphs;

    /** The values of a key in ascending order, and how many of them share a line. */
    private record Side(String key, List<String> values, Comparator<String> order, int step) {
        static Side of(Measure key, int column, List<Row> rows) {
            Comparator<String> byLength =
                    Comparator.comparingInt(value -> key instanceof Quantity ? value.length() : 0);
            Comparator<String> order = byLength.thenComparing(Comparator.naturalOrder());
            List<String> values = rows.stream()
                    .map(row -> row.values().get(column))
                    .distinct()
                    .sorted(order)
                    .toList();
            return new Side(key.key(), values, order, (values.size() + MAX_LINES - 1) / MAX_LINES);
        }

        int lines() {
            return (values.size() + step - 1) / step;
        }

        int lineOf(String value) {
            return Collections.binarySearch(values, value, order) / step;
        }

        String label(int line) {
            String first = values.get(line * step);
            String last = values.get(Math.min(values.size(), (line + 1) * step) - 1);
            return Markup.escape(first.equals(last) ? shortened(first) : shortened(first) + "–" + shortened(last));
        }

        private static String shortened(String value) {
            return value.length() > LONGEST_LABEL ? value.substring(0, LONGEST_LABEL) + "…" : value;
        }
    }

    /** There must be some rows. */
    HeatMap(List<Measure> keys, List<Row> rows) {
        down = Side.of(keys.get(0), 0, rows);
        across = Side.of(keys.get(1), 1, rows);
        graphs = new long[down.lines()][across.lines()];
        for (Row row : rows) {
            graphs[down.lineOf(row.values().get(0))][across.lineOf(row.values().get(1))] += row.graphs();
        }
    }

    String html() {
        long most = Arrays.stream(graphs).flatMapToLong(Arrays::stream).max().orElseThrow();
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table class=\"heat-map\">\n")
                .append("<tr><th></th><th colspan=\"" + across.lines() + "\">" + across.key + "</th></tr>\n")
                .append("<tr><th>" + down.key + "</th>");
        for (int column = 0; column < across.lines(); column++) {
            html.append("<th scope=\"col\">" + across.label(column) + "</th>");
        }
        for (int line = 0; line < down.lines(); line++) {
            html.append("</tr>\n<tr><th scope=\"row\">" + down.label(line) + "</th>");
            for (long count : graphs[line]) {
                html.append(
                        count == 0 ? "<td></td>" : cell(count, Math.log1p((double) count) / Math.log1p((double) most)));
            }
        }
        return html.append("</tr>\n</table></div>\n").toString();
    }

    private static String cell(long count, double heat) {
        return String.format(
                Locale.ROOT,
                "<td class=\"%s\" style=\"--heat: %.2f\">%,d</td>",
                heat > 0.75 ? "hot" : "warm",
                heat,
                count);
    }
}
