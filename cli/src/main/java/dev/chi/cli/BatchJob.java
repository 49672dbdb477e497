package dev.chi.cli;

import dev.chi.batch.Batch;
import dev.chi.batch.Checkpoint;
import dev.chi.batch.InputChangedException;
import dev.chi.batch.Summary;
import dev.chi.batch.Timing;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.RunOptions;
import dev.chi.cli.output.Destination;
import dev.chi.cli.output.LatencyLog;
import dev.chi.cli.output.OutputPaths;
import dev.chi.cli.output.ResultFile;
import dev.chi.cli.output.ResumeState;
import dev.chi.cli.output.RunIdentity;
import dev.chi.cli.output.StreamDestination;
import dev.chi.cli.print.Printer;
import dev.chi.cli.print.PrintingSink;
import dev.chi.cli.report.BatchReport;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.Quantities;
import dev.chi.format.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What solve, count and filter share: running a batch into its destination, with progress, resuming and Ctrl-C. */
final class BatchJob {
    private final BatchCommand command;
    private final RunOptions options;
    private final Streams streams;
    private final List<Source> sources;
    private final Batch batch;

    BatchJob(BatchCommand command, Streams streams) {
        this.options = command.run;
        InputOptions input = command.input;
        if (command.resume && options.file() == null) {
            throw new Refusal("--resume needs --output FILE");
        }
        if (command.resume && options.force) {
            throw new Refusal("--resume keeps earlier results and --force discards them; choose one");
        }
        this.command = command;
        this.streams = streams;
        Path file = options.file();
        List<Source> given =
                command.report == null ? input.sources() : ReportFile.without(command.report, input.sources());
        this.sources = command.resume && file != null ? ResultFile.withoutOwnFiles(given, file, options.hlog) : given;
        this.batch = new Batch(sources, command.solver.options())
                .reading(input.readOptions(streams::warn))
                .shard(options.shard.number(), options.shard.count());
    }

    /** For the command to set up further. */
    Batch batch() {
        return batch;
    }

    List<Source> sources() {
        return sources;
    }

    /** Runs the batch with at least the timing that the printer needs. */
    Summary run(Printer printer, Timing timing) throws IOException {
        batch.timing(options.hlog == null && command.report == null ? timing : Timing.HISTOGRAM);
        Path file = options.file();
        OutputPaths.check(
                sources,
                file,
                file == null || OutputPaths.isDevice(file) ? null : ResumeState.pathFor(file),
                options.hlog,
                command.report);
        if (options.hlog != null) {
            LatencyLog.checkReplaceable(options.hlog, options.force);
        }
        BatchReport report = command.report == null
                ? null
                : new BatchReport(
                        new ReportFile(command.report, options.force, command.spec), command.solver.options(), printer);
        long startMillis = System.currentTimeMillis();
        Interruption interruption = new Interruption(batch::cancel);
        try (interruption;
                Destination destination = open()) {
            Summary summary = print(report == null ? printer : report, destination);
            if (options.hlog != null) {
                LatencyLog log = new LatencyLog(startMillis);
                log.add(null, summary.latency().orElseThrow().nanos(), summary.elapsed());
                log.write(options.hlog);
            }
            if (report != null) {
                report.write(summary);
            }
            if (summary.cancelled()) {
                streams.tell("interrupted after "
                        + Quantities.counted(summary.counts().total(), "record")
                        + (destination instanceof ResultFile ? "; add --resume to go on" : ""));
            }
            return summary;
        } catch (InputChangedException e) {
            throw new Refusal("cannot resume " + file + ": the input has changed (" + e.getMessage() + ")");
        }
    }

    private Summary print(Printer printer, Destination destination) throws IOException {
        Checkpoint start = Checkpoint.START;
        if (destination instanceof ResultFile file) {
            start = file.start();
            batch.checkpoints(start, file::reached);
        }
        boolean typed = sources.size() == 1 && sources.get(0).name().equals("-") && streams.typedInput();
        if (typed) {
            streams.tell("reading graphs from the terminal; Ctrl-D ends the input");
        }
        PrintingSink sink = new PrintingSink(printer, destination, streams, batch::progress, typed);
        if (start.position() == 0) {
            sink.print(printer.header());
        }
        try {
            Summary summary = batch.run(sink);
            sink.print(printer.footer(summary));
            destination.finish();
            return summary;
        } finally {
            streams.clearStatus();
        }
    }

    private Destination open() throws IOException {
        Path output = options.file();
        if (output == null) {
            return new StreamDestination(streams.out(), false);
        }
        if (OutputPaths.isDevice(output)) {
            if (command.resume) {
                throw new Refusal("cannot resume " + output + ": it is not a regular file");
            }
            return StreamDestination.device(output);
        }
        RunIdentity identity = RunIdentity.of(command.spec, sources);
        return command.resume
                ? ResultFile.resume(output, identity)
                : ResultFile.create(output, identity, options.force);
    }
}
