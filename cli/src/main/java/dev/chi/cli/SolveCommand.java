package dev.chi.cli;

import dev.chi.Options;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.QueryOptions;
import dev.chi.cli.print.Extras;
import dev.chi.cli.print.SolveFormat;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.Runner;
import dev.chi.cli.split.SplitOptions;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.job.Selection;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Job;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Print the chromatic number of each graph, in input order.",
        footer = {
            "%nExamples:",
            "  chi solve exams.csv --coloring",
            "  chi solve exams.csv --explain",
            "  chi solve graphs.g6 --with graph6,omega --format csv",
            "  chi solve matches.csv --edges --coloring",
            "  chi solve graphs/ --time-limit 10s --format jsonl --output results.jsonl --resume"
        })
final class SolveCommand extends BatchCommand {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (default), csv, jsonl, or vertex-csv for a row per vertex (or edge).")
    SolveFormat format = SolveFormat.TABLE;

    @Mixin
    Extras extras = new Extras();

    @Option(names = "--with", paramLabel = "KEY,...", description = "Add fields: " + QueryOptions.KEYS + ".")
    List<String> with = new ArrayList<>();

    @Mixin
    SplitOptions split = new SplitOptions();

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    void report(Path file) {
        report = file;
    }

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write a proof of each lower bound to FILE, for 'chi verify --certificate'.")
    void certificate(Path file) {
        certificates = file;
    }

    @Option(names = "--explain", description = "Add a small subgraph that already needs that many colors, and why.")
    boolean explain;

    @Override
    public int run(Streams streams) throws IOException {
        if (explain && format == SolveFormat.VERTEX_CSV) {
            throw new Refusal("--explain has no place in a row for each vertex; use --format table, csv or jsonl");
        }
        Query query = query(with);
        if (!with.isEmpty() && format == SolveFormat.VERTEX_CSV) {
            throw new Refusal("--with has no place in a row for each vertex; use --format table, csv or jsonl");
        }
        Runner runner = new Runner(this, streams);
        if (format == SolveFormat.TABLE) {
            run.warnIfNamedForData(streams);
        }
        Options options =
                solver.options().withCertificates(certificates != null).withExplanations(explain);
        SolveFields fields = SolveFields.of(options, extras.coloring, extras.stats);
        Printer<Finding> printer = format.printer(query == null ? fields : fields.with(query), runner.widestSource());
        if (split.parts != null) {
            return split.run(this, runner, options, query != null, printer);
        }
        Job<Finding> job = QueryJob.of(ChiJob.solving(options), query, 0);
        printer = query != null && query.asksMore() ? new Selection(printer, query) : printer;
        return ExitCode.of(run(runner, job, printer, options, clocks()));
    }

    private Clocks clocks() {
        boolean costly = extras.stats || solver.edges;
        return format == SolveFormat.TABLE ? Clocks.HISTOGRAM : costly ? Clocks.OUTCOMES : Clocks.GROUPED;
    }
}
