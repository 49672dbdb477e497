package dev.chi.cli.merge;

import dev.chi.batch.Counts;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.OutputOptions;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.cli.print.CountPrinter;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.text.ResultFormat;
import dev.chi.format.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The merge command. */
@Command(
        name = "merge",
        description = "Join the --output files of shards: sum their counts, or put their records or graphs in order.",
        footer = {"%nExamples:", "  chi merge counts-*.csv", "  chi merge part-*.jsonl --format csv --output all.csv"})
public final class MergeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The output of a shard, in any order.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table, csv or jsonl; that of the shards by default.")
    @Nullable
    ResultFormat format;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Also merge the shards' certificates, into FILE. They are looked for beside the shards.")
    @Nullable
    Path certificate;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        List<Path> outputs = new ArrayList<>();
        for (Path file : files) {
            if (!CertificateMerge.holdsCertificates(file)) {
                outputs.add(file);
            }
        }
        if (outputs.isEmpty()) {
            throw new Refusal("name the shards' --output files; --certificate FILE then merges their certificates too");
        }
        ShardSet set = ShardSet.of(outputs);
        CertificateMerge certificates = certificate == null ? null : certificates(set, certificate);
        RecordMerge records = null;
        output.check(set.shards().stream().map(shard -> Source.of(shard.path())).toList());
        ShardLayout layout = set.layout();
        ResultFormat wanted = format == null ? layout.format() : format;
        Counts counts;
        if (layout.holdsCounts()) {
            counts = set.counts();
            String summary = wanted == ResultFormat.TABLE ? "\n" + SummaryText.endings(counts) + "\n" : "";
            output.write(new CountPrinter(wanted).text(counts) + summary, streams);
        } else if (layout.holdsRecords()) {
            records = new RecordMerge(set, wanted);
            counts = records.counts();
            write(records::writeTo, streams);
        } else if (format != null) {
            throw new Refusal("--format is for counts and records, and these shards hold " + layout.contents());
        } else {
            counts = set.counts();
            write(out -> TextMerge.write(set, out, streams), streams);
        }
        if (certificates != null && certificate != null) {
            try (OutputStream out = OutputPaths.open(certificate)) {
                certificates.writeTo(out, records);
            }
        }
        if (!set.checked()) {
            streams.warn(
                    "without a .resume file beside each shard, a missing, repeated, unfinished or foreign one may go"
                            + " unnoticed");
        }
        return ExitCode.of(counts, false);
    }

    private CertificateMerge certificates(ShardSet set, Path target) throws IOException {
        CertificateMerge merge = new CertificateMerge(set, files);
        OutputPaths.check(
                Stream.concat(files.stream(), merge.files().stream())
                        .map(Source::of)
                        .toList(),
                output.file(),
                target);
        if (!output.force) {
            OutputPaths.checkEmpty(target);
        }
        return merge;
    }

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    private void write(Writing writing, Streams streams) throws IOException {
        if (output.file() == null) {
            writing.to(streams.out());
            return;
        }
        try (OutputStream out = new BufferedOutputStream(output.open(streams), Streams.BUFFER_BYTES)) {
            writing.to(out);
        }
    }
}
