package dev.chi.cli.stress;

import dev.chi.cli.console.Streams;
import dev.chi.cli.report.ReportCharts;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.report.ReportPage;
import dev.chi.cli.report.ReportTable;
import dev.chi.cli.run.LatencyLog;
import dev.chi.cli.stress.Score.Event;
import dev.chi.cli.text.Columns;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.Cells;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a soak, as text, as a log and as a page.
 *
 * @param fault what went wrong, and the command that replays it
 */
record Findings(Score score, @Nullable String fault, boolean racy) {
    /** A run that shared no bound has tested nothing, and neither has one that missed a racy bound. */
    boolean passed() {
        return fault == null && !racy && score.total(Event.SHARED) > 0;
    }

    private String verdict() {
        String solves = Quantities.counted(score.total(Event.SOLVES), "solve");
        if (fault != null) {
            return (racy ? "The racy bound was caught, as it should be.\n" : "") + fault;
        } else if (score.total(Event.SHARED) == 0) {
            return "NO PASS: in none of " + solves + " were two threads seen to move a bound."
                    + " Allow more time, more threads, larger graphs or more methods.";
        }
        return racy
                ? "NO PASS: " + solves + " did not catch the racy bound. Allow more time or more threads."
                : solves + ", " + Quantities.grouped(score.total(Event.SHARED)) + " shared, no disagreement.";
    }

    /** The headings, and then the rows. */
    private List<List<String>> cells(Function<Long, String> spelling) {
        List<List<String>> cells = new ArrayList<>(List.of(row("method", Spelling::of)));
        score.rows()
                .forEach((method, counts) ->
                        cells.add(row(method, event -> spelling.apply(counts.getOrDefault(event, 0L)))));
        return cells;
    }

    private static List<String> row(String first, Function<Event, String> cell) {
        return Stream.concat(Stream.of(first), Stream.of(Event.values()).map(cell))
                .toList();
    }

    /** Beside CSV and JSON Lines, the verdict goes to standard error. */
    void print(ResultFormat format, Streams streams) throws IOException {
        if (format == ResultFormat.TABLE) {
            streams.print(Columns.table(cells(Quantities::grouped), 1) + "\n" + verdict() + "\n");
        } else {
            List<List<String>> cells = cells(String::valueOf);
            for (List<String> row : cells.subList(format == ResultFormat.CSV ? 0 : 1, cells.size())) {
                streams.print((format == ResultFormat.CSV ? String.join(",", row) : json(cells.get(0), row)) + "\n");
            }
            streams.tell(verdict());
        }
        streams.out().flush();
    }

    private static String json(List<String> keys, List<String> row) {
        StringJoiner object = new StringJoiner(",", "{", "}");
        for (int i = 0; i < keys.size(); i++) {
            object.add(Cells.json(keys.get(i)) + ":" + (i == 0 ? Cells.json(row.get(i)) : row.get(i)));
        }
        return object.toString();
    }

    void writeLog(Path path) throws IOException {
        LatencyLog log = new LatencyLog(score.startMillis);
        Duration length = Duration.ofMillis(System.currentTimeMillis() - score.startMillis);
        score.delays().forEach((name, nanos) -> log.add(name, nanos, length));
        log.write(path);
    }

    void writePage(ReportFile file, String settings) throws IOException {
        ReportPage page = file.page("Stress test of the shared bounds");
        if (!passed()) {
            page.alert(verdict());
        }
        Stream.of(Event.SOLVES, Event.SHARED, Event.LOST, Event.STEALS, Event.CANCELLED, Event.DISAGREEMENTS)
                .forEach(event -> page.figure(Spelling.of(event), Quantities.grouped(score.total(event))));
        ReportCharts.addPercentiles(
                page,
                "Time for a lowered α to reach another thread",
                "Until a thread at work next reads it, any wait for a core included. Paused solves are left out.",
                score.delays());
        List<List<String>> cells = cells(Quantities::grouped);
        ReportTable table = new ReportTable().columns(ReportTable.Kind.NAME, "method");
        Stream.of(Event.values()).forEach(event -> table.columns(ReportTable.Kind.NUMBER, Spelling.of(event)));
        cells.subList(1, cells.size()).forEach(table::add);
        page.table(
                "What was exercised",
                "Shared: several threads moved the bounds. Lost: compare-and-sets that another thread won."
                        + " Steals: tasks that idle workers took. Tight: the lower bound reached χ.",
                table);
        file.write(page, settings);
    }
}
