package dev.chi.cli.compare;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.batch.Comparison;
import dev.chi.batch.ComparisonSummary;
import dev.chi.batch.Configuration;
import dev.chi.batch.Configuration.Mode;
import dev.chi.batch.Measurement;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Interruption;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.RunOptions;
import dev.chi.cli.options.SearchOptions;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.run.LatencyLog;
import dev.chi.cli.text.ResultFormat;
import dev.chi.format.Source;
import dev.chi.internal.durable.OutputPaths;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Run engines at several thread counts: check that they agree, and measure the speed-up.",
        footer = {
            "%nExamples:",
            "  geng 8 | chi compare",
            "  chi compare graphs.g6 --sweep --report compare.html",
            "  chi compare graphs.g6 --engine corneil-graham --threads 1,2,4 --repeat 3 --format csv"
        })
public final class CompareCommand implements Callable<Integer> {
    private static final Duration MEASURE_TIME = Duration.ofSeconds(10);

    private final int cores = Options.defaults().threads();

    @Spec
    CommandSpec spec;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            split = ",",
            description = "Any of auto, corneil-graham and christofides. Default: the last two.")
    List<Engine> engines = List.of(Engine.CORNEIL_GRAHAM, Engine.CHRISTOFIDES);

    @Option(
            names = "--threads",
            paramLabel = "N",
            split = ",",
            description = "Thread counts. Default: 1 and all cores.")
    @Nullable
    List<Integer> threads;

    @Option(names = "--sweep", description = "Use 1, 2, 4 and so on up to all cores, and fit the serial fraction.")
    boolean sweep;

    @Option(
            names = "--repeat",
            paramLabel = "N",
            description = "Measure N times and report the median. Default: until the speed-ups are steady.")
    @Nullable
    Integer repeat;

    @Option(
            names = "--measure-time",
            paramLabel = "TIME",
            description =
                    "Measure for at most this long, on the first graphs if need be. Default: every graph once, and repeats for up to 10s.")
    @Nullable
    Duration measureTime;

    @Option(
            names = "--warm-up",
            paramLabel = "TIME",
            description = "Unmeasured time for each configuration. Default: 500ms.")
    Duration warmUp = Duration.ofMillis(500);

    @Mixin
    SearchOptions search;

    @Mixin
    RunOptions run;

    @Mixin
    InputOptions input;

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    @Nullable
    Path report;

    @Override
    public Integer call() throws IOException {
        Streams streams = Streams.of(spec);
        List<Source> sources = report == null ? input.sources() : ReportFile.without(report, input.sources());
        Comparison comparison = comparison(sources).reading(input.readOptions(streams));
        Path hlog = run.hlog;
        OutputPaths.check(sources, run.file(), hlog, report);
        LatencyLog.checkReplaceable(hlog, run.force);
        run.check(sources);
        if (format == ResultFormat.TABLE) {
            run.warnIfNamedForData(streams);
        }

        ComparisonReport page =
                report == null ? null : new ComparisonReport(new ReportFile(report, run.force, spec), streams);
        long startMillis = System.currentTimeMillis();
        Interruption interruption = new Interruption(comparison::cancel);
        try (interruption) {
            ComparisonSummary summary = comparison.run(page == null ? new ComparisonMessages(streams) : page);
            streams.clearStatus();
            Assessment assessment = new Assessment(summary, comparison::precision, comparison.outOfTime(), cores);
            write(new ComparisonPrinter(assessment, sweep).text(format), streams);
            if (hlog != null) {
                LatencyLog log = new LatencyLog(startMillis);
                for (Measurement measured : summary.measurements()) {
                    log.add(measured.configuration().toString(), measured.latency(), measured.wall());
                }
                log.write(hlog);
            }
            if (page != null) {
                page.write(assessment, search.options(engines.get(0), 1));
            }
            return exitCode(summary, !comparison.outOfTime().isEmpty());
        }
    }

    static int exitCode(ComparisonSummary summary, boolean outOfTime) {
        boolean unproven = summary.measurements().stream().anyMatch(measured -> measured.proven() < measured.graphs());
        return ExitCode.of(
                summary.disagreements() > 0, summary.errors() > 0, unproven || outOfTime || summary.cancelled());
    }

    private Comparison comparison(List<Source> sources) {
        if (sweep && threads != null) {
            throw new Refusal("--sweep chooses the thread counts, so leave out either it or --threads");
        }
        if (repeat != null && measureTime != null) {
            throw new Refusal("--repeat fixes the number of passes, so leave out either it or --measure-time");
        }
        List<Integer> counts = threads != null ? threads : sweep ? doublings(cores) : List.of(1, cores);
        if (engines.isEmpty() || counts.isEmpty() || (repeat != null && repeat < 1)) {
            throw new Refusal("a comparison needs an engine, a thread count and a --repeat of at least 1");
        }
        List<Options> checked = counts.stream()
                .map(count -> search.options(engines.get(0), count))
                .toList();
        List<Configuration> configurations = new ArrayList<>();
        for (Configuration one : Configuration.all(engines, counts)) {
            configurations.add(one);
            if (search.deterministic && one.mode() == Mode.INSIDE) {
                configurations.add(new Configuration(one.engine(), one.threads(), Mode.DETERMINISTIC));
            }
        }
        Comparison comparison = new Comparison(sources, checked.get(0).withDeterministic(false), configurations)
                .warmUp(warmUp)
                .shard(run.shard.number(), run.shard.count());
        return repeat != null
                ? comparison.repeats(repeat)
                : measureTime != null
                        ? comparison.repeatsWithin(measureTime)
                        : comparison.repeatsUntilSteady(MEASURE_TIME);
    }

    /** The powers of two below {@code most}, and then that. */
    static List<Integer> doublings(int most) {
        return IntStream.concat(IntStream.iterate(1, count -> count < most, count -> 2 * count), IntStream.of(most))
                .boxed()
                .toList();
    }

    /** If the file cannot be written, the measurements go to standard error and are not lost. */
    private void write(String text, Streams streams) throws IOException {
        try {
            run.write(streams, out -> out.write(text));
        } catch (IOException e) {
            if (run.file() != null) {
                streams.err().print(text);
            }
            throw e;
        }
    }
}
