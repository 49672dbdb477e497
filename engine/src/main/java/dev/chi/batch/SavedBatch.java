package dev.chi.batch;

import dev.chi.ChiRange;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.format.ReadOptions;
import dev.chi.format.Source;
import dev.chi.internal.durable.Console;
import dev.chi.internal.durable.Merge;
import dev.chi.internal.durable.Output;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.durable.Run;
import dev.chi.internal.durable.RunIdentity;
import dev.chi.internal.durable.ShardLayout;
import dev.chi.internal.job.ChiJob;
import dev.chi.internal.job.CountPrinter;
import dev.chi.internal.job.FilterPrinter;
import dev.chi.internal.job.Finding;
import dev.chi.internal.job.QueryJob;
import dev.chi.internal.job.Selection;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.pipeline.Inputs;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.RecordFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A batch's output as the command would write it, so that either can resume or merge what the other began, unless the command has options for reading. */
final class SavedBatch {
    private static final Console LOG = message -> System.getLogger("dev.chi").log(System.Logger.Level.WARNING, message);

    private final ChiJob job;
    private final Query query;
    private final int examples;
    private final Path file;

    SavedBatch(ChiJob job, Query query, int examples, Path file) {
        this.query = query;
        this.examples = examples;
        this.job = job;
        this.file = file;
    }

    private static RecordFormat formatOf(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv") ? RecordFormat.CSV : RecordFormat.JSONL;
    }

    Run<Finding> run(Plan plan, Inputs inputs, ReadOptions reading) {
        RecordFormat format = formatOf(file);
        Printer<Finding> printer = job.range() != null
                ? new FilterPrinter(false, plan.hasShards(), reading)
                : job.onlyCounts() ? new CountPrinter(format) : records(format);
        return new Run<>(QueryJob.of(job, query, examples), printer, plan, inputs, LOG);
    }

    private Printer<Finding> records(RecordFormat format) {
        Printer<Finding> all = Printer.of(
                SolveFields.of(job.options(), true, false).with(query).schema(format), format);
        return query.asksMore() ? new Selection(all, query) : all;
    }

    /** The command line that does the same. */
    String command(@Nullable Generator generator, String shard) {
        Options options = job.options();
        ChiRange range = job.range();
        SortedMap<String, Object> given = new TreeMap<>();
        given.put("coloring", job.colors());
        given.put("deterministic", options.deterministic());
        given.put("edges", options.edges());
        given.put("explain", options.explanations());
        given.put("generator", generator == null ? false : generator.template());
        given.put("seed", options.seed() == Options.defaults().seed() ? false : options.seed());
        given.put("shard", shard.equals("1/1") ? false : shard);
        given.put("engine", options.engine() == Engine.AUTO ? false : options.engine());
        given.put("preset", options.preset() == Preset.TUNED ? false : options.preset());
        given.put("critical", job.critical() == null ? false : job.critical());
        given.put(range == null ? "format" : "chi", range == null ? formatOf(file) : range);
        query.identify(given, job.onlyCounts(), examples);
        return RunIdentity.spell(range != null ? "filter" : job.onlyCounts() ? "count" : "solve", given);
    }

    static Counts merge(List<Path> shards, Path file) throws IOException {
        Merge merge = new Merge(shards);
        if (merge.layout() == ShardLayout.SUM && !merge.run().job().equals("count")) {
            throw new IllegalArgumentException("only the command merges these shards");
        }
        OutputPaths.check(shards.stream().map(Source::of).toList(), file);
        OutputPaths.checkEmpty(file);
        merge.warnings().forEach(LOG::tell);
        try (Output out = Output.open(file)) {
            if (merge.layout() == ShardLayout.SUM) {
                new CountPrinter(formatOf(file)).printSum(merge, out);
            } else {
                merge.writeRecords(out);
            }
        }
        return Views.of(merge.tally());
    }
}
