package dev.chi.cli.compare;

import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Measurement;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.Quoting;
import dev.chi.cli.text.ResultFormat;
import dev.chi.cli.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Prints a comparison, a row for each configuration. */
final class ComparisonPrinter {
    private final ComparisonSummary summary;
    private final List<Column> configuration = List.of(
            word("engine", row -> row.configuration().engine()),
            count("threads", "threads", row -> row.configuration().threads()),
            word("mode", row -> row.configuration().mode()));
    private final List<Column> totals;
    private final List<Column> search;
    private final List<Column> latency = List.of(
            percentile("p50_seconds", "p50", 50),
            percentile("p90_seconds", "p90", 90),
            percentile("p99_seconds", "p99", 99),
            percentile("p999_seconds", "p99.9", 99.9),
            percentile("max_seconds", "max", 100));

    ComparisonPrinter(ComparisonSummary summary) {
        this.summary = summary;
        totals = List.of(
                count("graphs", "graphs", Measurement::graphs),
                count("proven", "proven", Measurement::proven),
                time("seconds", "wall", row -> row.wall().toNanos()),
                new Column(
                        "graphs_per_second",
                        "graphs/s",
                        row -> decimal(row.graphsPerSecond(), 3),
                        row -> Quantities.rate(row.graphsPerSecond())),
                ratio("speedup", "speed-up", summary::speedUp),
                ratio("efficiency", "efficiency", summary::efficiency));
        search = List.of(
                count("nodes", "nodes", Measurement::nodes),
                ratio("search_overhead", "overhead", summary::searchOverhead),
                count("tasks", "tasks", Measurement::tasks),
                count("storage_words", "peak words", Measurement::storageWords));
    }

    String text(ResultFormat format) {
        if (format == ResultFormat.TABLE) {
            return table(totals) + "\n" + table(search) + "\n" + table(latency) + "\n" + verdict();
        }
        List<Column> columns = new ArrayList<>();
        List.of(configuration, totals, search, latency).forEach(columns::addAll);
        columns.add(count("disagreements", "", row -> summary.disagreements()));
        StringBuilder text = new StringBuilder();
        if (format == ResultFormat.CSV) {
            text.append(String.join(",", columns.stream().map(Column::field).toList()))
                    .append('\n');
        }
        for (Measurement row : summary.measurements()) {
            text.append(format == ResultFormat.CSV ? csv(columns, row) : json(columns, row));
        }
        return text.toString();
    }

    private static String csv(List<Column> columns, Measurement row) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Column column : columns) {
            String value = column.value.apply(row);
            line.add(value == null ? "" : value.replace("\"", ""));
        }
        return line.toString();
    }

    private static String json(List<Column> columns, Measurement row) {
        StringJoiner line = new StringJoiner(",", "{", "}\n");
        for (Column column : columns) {
            line.add(Quoting.json(column.field) + ":" + column.value.apply(row));
        }
        return line.toString();
    }

    private String table(List<Column> figures) {
        List<Column> columns = new ArrayList<>(configuration);
        columns.addAll(figures);
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::heading).toList());
        for (Measurement row : summary.measurements()) {
            rows.add(columns.stream().map(column -> column.shown.apply(row)).toList());
        }
        return Columns.table(rows, configuration.size());
    }

    private String verdict() {
        List<Measurement> rows = summary.measurements();
        long graphs = rows.stream().mapToLong(Measurement::graphs).max().orElse(0);
        StringBuilder text = new StringBuilder();
        if (rows.stream().anyMatch(row -> row.configuration().threads() > 1)) {
            text.append("across: each thread takes whole graphs. inside: all threads search one graph at a time.\n");
        }
        if (rows.stream().anyMatch(row -> row.proven() < row.graphs())) {
            text.append("A limit stopped some searches, so their rows do not compare equal work.\n");
        }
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
        Function<Measurement, String> spelled = row -> Spelling.of(constant.apply(row));
        return new Column(name, name, row -> Quoting.json(spelled.apply(row)), spelled);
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
                row -> ratio.apply(row).isPresent() ? decimal(ratio.apply(row).getAsDouble(), 4) : null,
                row -> ratio.apply(row).isPresent() ? decimal(ratio.apply(row).getAsDouble(), 2) : "-");
    }

    private static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }

    /** A field and its value as JSON, and a heading and the text shown under it. */
    private record Column(
            String field,
            String heading,
            Function<Measurement, @Nullable String> value,
            Function<Measurement, String> shown) {}
}
