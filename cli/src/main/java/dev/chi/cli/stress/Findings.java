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
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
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

    private static List<String> headings() {
        return row("method", Spelling::of);
    }

    private List<List<String>> rows(UnaryOperator<String> name, LongFunction<String> number) {
        return score.rows().entrySet().stream()
                .map(method -> row(
                        name.apply(method.getKey()),
                        event -> number.apply(method.getValue().getOrDefault(event, 0L))))
                .toList();
    }

    private static List<String> row(String first, Function<Event, String> cell) {
        return Stream.concat(Stream.of(first), Stream.of(Event.values()).map(cell))
                .toList();
    }

    /** Beside CSV and JSON Lines, the verdict goes to standard error. */
    void print(ResultFormat format, Streams streams) throws IOException {
        if (format == ResultFormat.TABLE) {
            List<List<String>> lines = new ArrayList<>(List.of(headings()));
            lines.addAll(rows(name -> name, Quantities::grouped));
            streams.print(Columns.table(lines, 1) + "\n" + verdict() + "\n");
        } else {
            streams.print(format.header(headings()));
            for (List<String> row : rows(Cells::json, Long::toString)) {
                streams.print(format.row(headings(), row));
            }
            streams.tell(verdict());
        }
        streams.out().flush();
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

        ReportTable table = new ReportTable().columns(ReportTable.Kind.NAME, "method");
        Stream.of(Event.values()).forEach(event -> table.columns(ReportTable.Kind.NUMBER, Spelling.of(event)));
        rows(name -> name, Quantities::grouped).forEach(table::add);
        page.table(
                "What was exercised",
                "Shared: several threads moved the bounds. Lost: compare-and-sets that another thread won."
                        + " Steals: tasks that idle workers took. Tight: the lower bound reached χ.",
                table);
        file.write(page, settings);
    }
}
