package dev.chi.cli.merge;

import dev.chi.cli.color.ColorJob;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.OutputOptions;
import dev.chi.cli.print.CountTable;
import dev.chi.cli.print.SolveFormat;
import dev.chi.cli.print.SummaryText;
import dev.chi.cli.split.SplitMerge;
import dev.chi.cli.text.Quantities;
import dev.chi.cli.text.ResultFormat;
import dev.chi.format.Source;
import dev.chi.internal.durable.Merge;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.ShardLayout;
import dev.chi.internal.job.PolynomialJob;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.pipeline.Account;
import dev.chi.internal.record.Page;
import dev.chi.internal.record.RecordFormat;
import dev.chi.internal.record.Refusal;
import dev.chi.internal.record.Schema;
import dev.chi.internal.record.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOConsumer;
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
            description = "table, csv or jsonl, or after --split also vertex-csv; that of the shards by default.")
    @Nullable
    SolveFormat format;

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
        Merge merge = new Merge(files);
        List<Path> read = new ArrayList<>(files);
        boolean split = merge.run().has("--split");
        if (certificate != null) {
            read.addAll(split ? merge.attachments() : merge.certificates());
        }
        OutputPaths.check(read.stream().map(Source::of).toList(), output.file(), certificate);
        output.check(List.of());
        if (certificate != null && !output.force) {
            OutputPaths.checkEmpty(certificate);
        }
        Merging merging = split ? joining(merge) : ordering(merge);
        int code;
        try (Output file = output.file() == null ? null : output.open(streams);
                Output proofs = certificate == null ? null : Output.open(certificate)) {
            code = merging.to(file != null ? file : streams.out(), proofs);
        }
        merge.warnings().forEach(streams::warn);
        return code;
    }

    /** Writes the results and the certificates, and returns the exit code. */
    private interface Merging {
        int to(Output out, @Nullable Output proofs) throws IOException;
    }

    private Merging joining(Merge merge) throws IOException {
        SolveFormat wanted = format != null ? format : Spelling.parse(SolveFormat.values(), merge.format());
        return new SplitMerge(merge, wanted, certificate != null)::writeTo;
    }

    private Merging ordering(Merge merge) throws IOException {
        IOConsumer<Output> writing = writing(merge);
        return (out, proofs) -> {
            writing.accept(out);
            if (proofs != null) {
                merge.writeCertificates(proofs);
            }
            if (merge.tally().open() > 0) {
                Streams.of(spec)
                        .tell(Quantities.counted(merge.tally().open(), "graph")
                                + " left open; --resume --retry in the shards goes on from there");
            }
            return ExitCode.of(Account.of(merge.tally()));
        };
    }

    /** Refuses a format that the shards cannot be put in, before any file is opened. */
    private IOConsumer<Output> writing(Merge merge) throws IOException {
        String own = merge.format();
        String wanted = format == null ? own : Spelling.of(format);
        if (merge.layout() == ShardLayout.SUM && format != SolveFormat.VERTEX_CSV) {
            return CountTable.merged(merge, Spelling.parse(ResultFormat.values(), wanted));
        } else if (wanted.equals(own)) {
            return out -> {
                merge.writeRecords(out);
                if (merge.run().job().equals("solve") && own.equals("table")) {
                    out.write(Page.utf8("\n" + SummaryText.of(Account.of(merge.tally()))));
                } else {
                    merge.copyFooter(out);
                }
            };
        }
        RecordFormat records = format == SolveFormat.VERTEX_CSV
                ? null
                : Spelling.parse(ResultFormat.values(), wanted).records();
        if (records == null || !merge.holdsRecords()) {
            throw new Refusal(
                    "--format turns counts into any format, and records from csv into jsonl or back; these shards hold "
                            + merge.layout());
        }
        return out -> merge.convert(records, MergeCommand::schemaAmong, out);
    }

    private static Schema<?> schemaAmong(Set<String> keys) {
        if (keys.contains("colors")) {
            return ColorJob.schema(true);
        }
        boolean solved = keys.contains("engine") || keys.isEmpty();
        return solved ? SolveFields.among(keys).schema(RecordFormat.CSV) : PolynomialJob.schemaAmong(keys);
    }
}
