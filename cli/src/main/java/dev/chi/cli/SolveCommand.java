package dev.chi.cli;

import dev.chi.Options;
import dev.chi.batch.Timing;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.print.Extras;
import dev.chi.cli.print.JustifiedPrinter;
import dev.chi.internal.pipeline.Printer;
import dev.chi.cli.print.RecordPrinter;
import dev.chi.cli.print.TablePrinter;
import dev.chi.cli.print.VertexPrinter;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.ResultFormat;
import java.io.IOException;
import java.nio.file.Path;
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
            "  chi solve matches.csv --edges --coloring",
            "  chi solve graphs/ --time-limit 10s --format jsonl --output results.jsonl --resume"
        })
final class SolveCommand extends BatchCommand {
    enum Format {
        TABLE,
        CSV,
        JSONL,
        VERTEX_CSV
    }

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (default), csv, jsonl, or vertex-csv for a row per vertex (or edge).")
    Format format = Format.TABLE;

    @Mixin
    Extras extras = new Extras();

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
    Options options() {
        Options options =
                certificates == null ? solver.options() : solver.options().withCertificates(true);
        return explain ? options.withExplanations(true) : options;
    }

    @Override
    int run(Streams streams) throws IOException {
        if (explain && format == Format.VERTEX_CSV) {
            throw new Refusal("--explain has no place in a row for each vertex; use --format table, csv or jsonl");
        }
        if (certificates != null && certificates.toString().equals("-")) {
            throw new Refusal("--certificate needs a file, since standard output is for the results");
        }
        BatchJob job = new BatchJob(this, streams);
        if (format == Format.TABLE) {
            run.warnIfNamedForData(streams);
        }
        Printer printer =
                switch (format) {
                    case TABLE -> new TablePrinter(job.sourceNames(), solver, extras);
                    case CSV -> new RecordPrinter(ResultFormat.CSV, solver, extras);
                    case JSONL -> new RecordPrinter(ResultFormat.JSONL, solver, extras);
                    case VERTEX_CSV -> new VertexPrinter(solver.edges);
                };
        if ((explain || certificates != null) && format != Format.VERTEX_CSV) {
            printer = new JustifiedPrinter(printer, ResultFormat.valueOf(format.name()), certificates != null, explain);
        }
        return ExitCode.of(job.run(printer, timing()));
    }

    private Timing timing() {
        boolean costly = extras.stats || solver.edges;
        return format == Format.TABLE ? Timing.HISTOGRAM : costly ? Timing.OUTCOMES : Timing.GROUPED;
    }
}
