package dev.chi.cli;

import dev.chi.batch.Timing;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Print the chromatic number of each graph, in input order.",
        footer = {
            "%nExamples:",
            "  chi solve exams.csv --coloring",
            "  chi solve graphs/ --time-limit 10s --format jsonl --output results.jsonl --resume"
        })
final class SolveCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        CSV,
        JSONL,
        VERTEX_CSV
    }

    @Spec
    CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (default), csv, jsonl, or vertex-csv for a row per vertex.")
    Format format = Format.TABLE;

    @Mixin
    Extras extras;

    @Mixin
    SolverOptions solver;

    @Mixin
    RunOptions run;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() throws IOException {
        BatchJob job = new BatchJob(spec, input, solver.options(), run);
        Printer printer =
                switch (format) {
                    case TABLE -> new TablePrinter(job.sources(), solver.engine, extras);
                    case CSV -> new RecordPrinter(OutputFormat.CSV, solver.engine, extras);
                    case JSONL -> new RecordPrinter(OutputFormat.JSONL, solver.engine, extras);
                    case VERTEX_CSV -> new VertexPrinter();
                };
        return ExitCode.of(job.run(printer, format == Format.TABLE ? Timing.HISTOGRAM : Timing.OUTCOMES));
    }
}
