package dev.chi.cli;

import dev.chi.batch.Batch;
import dev.chi.batch.Checkpoint;
import dev.chi.batch.Generator;
import dev.chi.batch.InputChangedException;
import dev.chi.batch.Summary;
import dev.chi.batch.Timing;
import dev.chi.cli.console.BatchStatus;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.RunOptions;
import dev.chi.internal.durable.Destination;
import dev.chi.cli.output.LatencyLog;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.ResultFile;
import dev.chi.internal.durable.ResumeState;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.durable.StreamDestination;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.durable.PrintingSink;
import dev.chi.cli.report.BatchReport;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.Quantities;
import dev.chi.format.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What solve, count and filter share: running a batch into its destination, with progress, resuming and Ctrl-C. */
final class BatchJob {
    private final BatchCommand command;
    private final RunOptions options;
    private final Streams streams;
    private final List<Source> sources;
    private final @Nullable Generator generator;
    private final Batch batch;
    private Checkpoint reached = Checkpoint.START;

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
        this.generator = command.generator.generator(input);
        List<Source> named = generator == null ? input.sources() : List.of();
        List<Source> given = command.report == null ? named : ReportFile.without(command.report, named);
        this.sources = command.resume && file != null
                ? ResultFile.withoutOwnFiles(given, file, options.hlog, command.certificates)
                : given;
        this.batch = (generator == null
                        ? new Batch(sources, command.options())
                        : Batch.of(generator, command.options()))
                .reading(input.readOptions(streams))
                .shard(options.shard.number(), options.shard.count());
    }

    /** For the command to set up further. */
    Batch batch() {
        return batch;
    }

    /** The names of the sources; of a generator, that of the last part, which is the longest. */
    List<String> sourceNames() {
        List<String> names = new ArrayList<>();
        for (Source source : sources) {
            names.add(source.name());
        }
        return generator == null ? names : List.of(generator.command(generator.parts() - 1));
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
                command.report,
                command.certificates);
        if (command.certificates != null
                && !options.force
                && !command.resume
                && (file == null || !Files.exists(ResumeState.pathFor(file)))) {
            OutputPaths.checkEmpty(command.certificates);
        }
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
                Destination destination = open(printer);
                OutputStream certificates = openCertificates(destination)) {
            Summary summary = print(report == null ? printer : report, destination, certificates);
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

    private Summary print(Printer printer, Destination destination, @Nullable OutputStream certificates)
            throws IOException {
        boolean typed = sources.size() == 1 && sources.get(0).name().equals("-") && streams.typedInput();
        if (typed) {
            streams.tell("reading graphs from the terminal; Ctrl-D ends the input");
        }
        BatchStatus status =
                new BatchStatus(streams, batch, typed, command.solver.options().threads());
        PrintingSink sink = new PrintingSink(printer, destination, certificates, streams, status, generator != null);
        if (destination instanceof ResultFile file) {
            reached = file.start();
            batch.checkpoints(reached, checkpoint -> reach(checkpoint, file, sink))
                    .keepingPartsIn(file.partsDirectory());
        }
        if (reached.position() == 0) {
            sink.print(printer.header());
        }
        try {
            Summary summary = batch.run(sink);
            sink.print(printer.footer(summary));
            if (destination instanceof ResultFile file && !summary.cancelled()) {
                if (generator == null
                        || reached.position() == batch.inputProgress().parts()) {
                    file.completed(summary.counts());
                } else {
                    streams.tell("the output is incomplete; add --resume to run the parts that failed again");
                }
            }
            destination.finish();
            return summary;
        } finally {
            streams.clearStatus();
        }
    }

    private void reach(Checkpoint checkpoint, ResultFile file, PrintingSink sink) {
        reached = checkpoint;
        try {
            sink.endPart();
            file.reached(checkpoint);
            if (generator != null) {
                // The batch is about to delete its own copy of the part.
                file.save();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable OutputStream openCertificates(Destination destination) throws IOException {
        Path path = command.certificates;
        if (path == null) {
            return null;
        }
        return destination instanceof ResultFile file && !OutputPaths.isDevice(path)
                ? file.certificates()
                : OutputPaths.open(path);
    }

    private Destination open(Printer printer) throws IOException {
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
        RunIdentity identity =
                generator == null ? RunIdentity.of(command.spec, sources) : RunIdentity.of(command.spec, generator);
        boolean ordered = options.shard.count() > 1 && !printer.showsPlaces();
        Path certificates = command.certificates;
        if (certificates != null && OutputPaths.isDevice(certificates)) {
            if (command.resume) {
                throw new Refusal("cannot resume " + output + ": " + certificates + " is not a regular file");
            }
            certificates = null;
        }
        return command.resume
                ? ResultFile.resume(output, identity, sources, ordered, certificates)
                : ResultFile.create(output, identity, options.force, ordered, certificates);
    }
}
