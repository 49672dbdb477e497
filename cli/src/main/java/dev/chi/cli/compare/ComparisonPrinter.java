package dev.chi.cli.compare;

import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Measurement;
import dev.chi.cli.report.ReportTable;
import dev.chi.cli.report.ReportTable.Kind;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.Cells;
import dev.chi.internal.record.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Prints a comparison, a row for each configuration. */
final class ComparisonPrinter {
    private final Assessment assessment;
    private final ComparisonSummary summary;
    private final boolean sweep;
    private final List<Column> configuration = List.of(
            word("engine", row -> row.configuration().engine()),
            count("threads", "threads", row -> row.configuration().threads()),
            word("mode", row -> row.configuration().mode()));
    private final List<Column> totals;
    private final Column speedUp;
    private final Column efficiency;
    private final Column determinismCost;
    private final Column repeats;
    private final List<Column> search;
    private final List<Column> latency = List.of(
            percentile("p50_seconds", "p50", 50),
            percentile("p90_seconds", "p90", 90),
            percentile("p99_seconds", "p99", 99),
            percentile("p999_seconds", "p99.9", 99.9),
            percentile("max_seconds", "max", 100));

    ComparisonPrinter(Assessment assessment, boolean sweep) {
        this.assessment = assessment;
        this.summary = assessment.summary();
        this.sweep = sweep;
        totals = List.of(
                count("graphs", "graphs", Measurement::graphs),
                count("proven", "proven", Measurement::proven),
                time("seconds", "wall", row -> row.wall().toNanos()),
                new Column(
                        "graphs_per_second",
                        "graphs/s",
                        row -> decimal(row.graphsPerSecond(), 3),
                        row -> Quantities.rate(row.graphsPerSecond())));
        speedUp = ratio("speedup", "speed-up", summary::speedUp);
        efficiency = ratio("efficiency", "efficiency", summary::efficiency);
        determinismCost = ratio("determinism_cost", "time over inside", assessment::determinismCost);
        repeats = count("repeats", "repeats", row -> assessment.precision(row).repeats());
        search = List.of(
                count("nodes", "nodes", Measurement::nodes),
                ratio("search_overhead", "overhead", summary::searchOverhead),
                count("tasks", "tasks", Measurement::tasks),
                count("storage_words", "peak words", Measurement::storageWords));
    }

    String text(ResultFormat format) {
        if (format == ResultFormat.TABLE) {
            return tables();
        }
        List<Column> columns = new ArrayList<>();
        List.of(configuration, totals, List.of(speedUp, efficiency), search, latency)
                .forEach(columns::addAll);
        columns.add(count("disagreements", "", row -> summary.disagreements()));
        columns.add(ratio("speedup_low", "", row -> assessment.precision(row).speedUpLow()));
        columns.add(ratio("speedup_high", "", row -> assessment.precision(row).speedUpHigh()));
        columns.add(repeats);
        columns.add(ratio("serial_fraction", "", assessment::serialFraction));
        columns.add(words("cautions", assessment::cautions));
        if (assessment.hasDeterministicRows()) {
            columns.add(determinismCost);
        }
        List<String> keys = columns.stream().map(Column::field).toList();
        StringBuilder text = new StringBuilder(format.header(keys));
        for (Measurement row : summary.measurements()) {
            text.append(format.row(
                    keys,
                    columns.stream().map(column -> column.value.apply(row)).toList()));
        }
        return text.toString();
    }

    private String tables() {
        return String.join("\n", table(times()), table(gains()), table(search), table(latency), verdict());
    }

    /** The chief columns in one table. */
    ReportTable reportTable() {
        List<Column> columns = new ArrayList<>(times());
        columns.add(search.get(0));
        columns.addAll(gains());
        columns.remove(efficiency);
        ReportTable table = new ReportTable().columns(Kind.NAME, "configuration");
        columns.forEach(
                column -> table.columns(column.field.equals("cautions") ? Kind.TEXT : Kind.NUMBER, column.heading));
        for (Measurement row : summary.measurements()) {
            Stream<String> cells = columns.stream().map(column -> column.shown.apply(row));
            table.add(Stream.concat(Stream.of(row.configuration().toString()), cells)
                    .toList());
        }
        return table;
    }

    private List<Column> times() {
        return Stream.concat(totals.stream(), Stream.of(repeats)).toList();
    }

    /** Only the columns that have something to say. */
    private List<Column> gains() {
        List<Column> gains = new ArrayList<>(List.of(speedUp, efficiency));
        if (assessment.hasIntervals()) {
            gains.add(1, words("95% interval", assessment::interval));
        }
        if (assessment.hasDeterministicRows()) {
            gains.add(determinismCost);
        }
        if (sweep
                || summary.measurements().stream()
                        .anyMatch(row -> assessment.curve(row).size() > 1)) {
            gains.add(words("serial fraction", assessment::serialFractionText));
        }
        if (!assessment.notes().isEmpty()) {
            gains.add(words("cautions", assessment::cautions));
        }
        return gains;
    }

    private String table(List<Column> figures) {
        List<Column> columns = new ArrayList<>(configuration);
        columns.addAll(figures);
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        for (Measurement row : summary.measurements()) {
            rows.add(columns.stream().map(column -> column.shown.apply(row)).toList());
        }
        return Columns.table(rows, configuration.size()).replaceAll(" +\n", "\n");
    }

    private String verdict() {
        List<Measurement> rows = summary.measurements();
        long graphs = rows.stream().mapToLong(Measurement::graphs).max().orElse(0);
        StringBuilder text = new StringBuilder();
        if (rows.stream().anyMatch(row -> row.configuration().threads() > 1)) {
            text.append("across: each thread takes whole graphs. inside: all threads search one graph at a time.\n");
        }
        if (assessment.hasDeterministicRows()) {
            text.append(
                    "deterministic: as inside, with --deterministic. Its cost is the column \"time over inside\".\n");
        }
        assessment.notes().forEach(note -> text.append(note).append('\n'));
        if (summary.errors() > 0) {
            text.append(Quantities.counted(summary.errors(), "record")).append(" could not be read or solved.\n");
        }
        if (summary.cancelled()) {
            text.append("Interrupted: each row covers only the passes that it completed.\n");
        }
        text.append(
                summary.disagreements() > 0
                        ? "DISAGREEMENT on " + Quantities.counted(summary.disagreements(), "graph")
                        : "No disagreement on " + Quantities.counted(graphs, "graph"));
        return text.append(".\n").toString();
    }

    private static Column word(String name, Function<Measurement, Enum<?>> constant) {
        return words(name, row -> Spelling.of(constant.apply(row)));
    }

    private static Column words(String name, Function<Measurement, String> text) {
        return new Column(name, name, row -> Cells.json(text.apply(row)), text);
    }

    private static Column count(String field, String heading, ToLongFunction<Measurement> count) {
        return new Column(
                field,
                heading,
                row -> Long.toString(count.applyAsLong(row)),
                row -> Quantities.grouped(count.applyAsLong(row)));
    }

    private static Column time(String field, String heading, ToLongFunction<Measurement> nanos) {
        return new Column(
                field,
                heading,
                row -> BigDecimal.valueOf(nanos.applyAsLong(row), 9).toPlainString(),
                row -> Quantities.time(nanos.applyAsLong(row)));
    }

    private static Column percentile(String field, String heading, double percent) {
        return time(field, heading, row -> row.latency().getValueAtPercentile(percent));
    }

    private static Column ratio(String field, String heading, Function<Measurement, OptionalDouble> ratio) {
        return new Column(
                field,
                heading,
                row -> ratio.apply(row).isPresent() ? decimal(ratio.apply(row).getAsDouble(), 4) : "null",
                row -> ratio.apply(row).isPresent() ? decimal(ratio.apply(row).getAsDouble(), 2) : "-");
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }

    /** A field and its value as JSON, and a heading and the text shown under it. */
    private record Column(
            String field, String heading, Function<Measurement, String> value, Function<Measurement, String> shown) {}
}
