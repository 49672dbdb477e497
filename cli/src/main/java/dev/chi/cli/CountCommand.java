package dev.chi.cli;

import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.print.CountTable;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.Runner;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.pipeline.Clocks;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "count",
        description = "Count the graphs with each chromatic number.",
        footer = {
            "%nExamples:",
            "  chi count --generator 'geng -q 11 {r}/{n}'",
            "  geng 9 | chi count",
            "  chi count graphs.g6.gz --format csv",
            "  geng -c -d3 -D3 16 | chi count --edges"
        })
final class CountCommand extends BatchCommand {

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--stats",
            description = "Time every graph, not a sample. With csv or jsonl the times go to standard error.")
    boolean stats;

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    void report(Path file) {
        report = file;
    }

    @Override
    public int run(Streams streams) throws IOException {
        Runner runner = new Runner(this, streams);
        boolean table = format == ResultFormat.TABLE;
        if (table) {
            run.warnIfNamedForData(streams);
        }
        Options options = solver.options();
        ChiJob job = report == null ? ChiJob.counting(options) : ChiJob.solving(options);
        Clocks clocks = stats ? Clocks.HISTOGRAM : table ? Clocks.SAMPLED_HISTOGRAM : Clocks.NONE;
        Account account = run(runner, job, CountTable.printer(format), options, clocks);
        if (account.cancelled() && !table) {
            streams.tell("these counts are partial");
        }
        if (stats && !table) {
            streams.err().print(SummaryText.of(account));
        }
        return ExitCode.of(account);
    }
}
