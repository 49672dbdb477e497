package dev.chi.cli;

import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.QueryOptions;
import dev.chi.cli.print.CountTable;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.Runner;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.CountPrinter;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "count",
        description = "Count the graphs with each chromatic number, or by other keys.",
        footer = {
            "%nExamples:",
            "  chi count --generator 'geng -q 11 {r}/{n}'",
            "  geng 9 | chi count --by omega,chi --examples 1",
            "  geng 9 | chi count --where 'colorings == 1'",
            "  chi count graphs.g6.gz --format csv",
            "  geng -c -d3 -D3 16 | chi count --edges"
        })
final class CountCommand extends BatchCommand {

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--by",
            paramLabel = "KEY,...",
            description = "A row for each combination of: " + QueryOptions.KEYS + ". Default: chi.")
    List<String> by = new ArrayList<>();

    @Option(names = "--examples", paramLabel = "N", description = "Add the first N graphs of each row, as graph6.")
    int examples;

    @Option(
            names = "--stats",
            description = "Time every graph, not a sample. With csv or jsonl the times go to standard error.")
    boolean stats;

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    void report(Path file) {
        report = file;
    }

    @Override
    int examples() {
        return examples;
    }

    @Override
    public int run(Streams streams) throws IOException {
        if (examples < 0) {
            throw new Refusal("--examples cannot be negative");
        }
        Query query = query(by.isEmpty() && (examples > 0 || selecting.given()) ? List.of("chi") : by);
        Runner runner = new Runner(this, streams);
        boolean table = format == ResultFormat.TABLE;
        if (table) {
            run.warnIfNamedForData(streams);
        }
        Options options = solver.options();
        Job<Finding> job = QueryJob.of(ChiJob.counting(options), query, examples);
        if (report != null && job instanceof ChiJob) {
            job = ChiJob.solving(options);
        }
        CountPrinter printer = CountTable.printer(format);
        Clocks clocks = stats ? Clocks.HISTOGRAM : table ? Clocks.SAMPLED_HISTOGRAM : Clocks.NONE;
        Account account = run(runner, job, printer, options, clocks);
        if (account.cancelled() && !table) {
            streams.tell("these counts are partial");
        }
        if (stats && !table) {
            streams.err().print(SummaryText.of(account, printer.excluded()));
        }
        return ExitCode.of(account);
    }
}
