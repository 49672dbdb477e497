package dev.chi.cli.report;

import dev.chi.cli.text.Quantities;
import dev.chi.internal.job.Row;
import dev.chi.internal.job.RowTable;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.measure.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a report shows of a count by keys: a bar chart for one, a heat map for two, and else the first rows. */
final class ReportRows {
    private static final int MAX_DRAWN = 100_000;
    private static final int MAX_BYTES = 1 << 24;
    private static final int MAX_LISTED = 200;
    private static final int LONGEST_CELL = 1_000;

    private final List<Measure> keys;
    private final boolean hasExamples;
    private final List<Row> rows = new ArrayList<>();
    private long count;
    private long graphs;
    private long bytes;

    ReportRows(RowTable table) throws IOException {
        keys = table.keys();
        hasExamples = table.examples() > 0;
        table.forEach(row -> {
            count++;
            graphs += row.graphs();
            bytes += row.bytes();
            if (rows.isEmpty() || (count <= MAX_DRAWN && bytes <= MAX_BYTES)) {
                rows.add(row);
            }
        });
    }

    long graphs() {
        return graphs;
    }

    void addTo(ReportPage page) {
        String heading = "Graphs by " + String.join(keys.size() == 2 ? " and " : ", ", Measures.keys(keys));
        boolean whole = count > 0 && rows.size() == count;
        boolean drawn = whole && keys.size() == 2;
        if (drawn) {
            page.grid(heading, "The shade grows with the logarithm of the count.", new HeatMap(keys, rows));
        } else if (whole
                && keys.size() == 1
                && count <= MAX_LISTED
                && keys.get(0) instanceof Quantity
                && !keys.contains(Measures.COLORINGS)) {
            SortedMap<Long, Long> byValue = new TreeMap<>();
            rows.forEach(row -> byValue.put(Long.valueOf(row.values().get(0)), row.graphs()));
            ReportCharts.addDistribution(page, byValue, keys.get(0).key());
            drawn = true;
        }
        if (!drawn || hasExamples) {
            int listed = Math.min(MAX_LISTED, rows.size());
            String note = listed < count ? "The first " + listed + " of " + Quantities.grouped(count) + " rows." : "";
            page.table(drawn ? "Examples" : heading, note, table(rows.subList(0, listed)));
        }
    }

    private ReportTable table(List<Row> listed) {
        ReportTable table = new ReportTable();
        keys.forEach(key ->
                table.columns(key instanceof Quantity ? ReportTable.Kind.NUMBER : ReportTable.Kind.CODE, key.key()));
        table.columns(ReportTable.Kind.NUMBER, "graphs");
        if (hasExamples) {
            table.columns(ReportTable.Kind.CODE, "first example");
        }
        for (Row row : listed) {
            List<String> cells = new ArrayList<>(row.values());
            cells.add(Quantities.grouped(row.graphs()));
            cells.addAll(row.examples().subList(0, hasExamples ? 1 : 0));
            cells.replaceAll(cell -> cell.length() > LONGEST_CELL ? "(too long to list)" : cell);
            table.add(cells);
        }
        return table;
    }
}
