package dev.chi.cli;

import dev.chi.batch.Summary;
import dev.chi.batch.Timing;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.print.CountPrinter;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.ResultFormat;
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
    int run(Streams streams) throws IOException {
        BatchJob job = new BatchJob(this, streams);
        if (report == null) {
            job.batch().counting();
        }
        boolean table = format == ResultFormat.TABLE;
        if (table) {
            run.warnIfNamedForData(streams);
        }
        Timing timing = stats ? Timing.HISTOGRAM : table ? Timing.SAMPLED_HISTOGRAM : Timing.NONE;
        Summary summary = job.run(new CountPrinter(format), timing);
        if (summary.cancelled() && !table) {
            streams.tell("these counts are partial");
        }
        if (stats && !table) {
            streams.err().print(SummaryText.of(summary));
        }
        return ExitCode.of(summary);
    }
}
