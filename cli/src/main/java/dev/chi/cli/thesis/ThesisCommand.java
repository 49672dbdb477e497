package dev.chi.cli.thesis;

import dev.chi.Options;
import dev.chi.Preset;
import dev.chi.cli.console.ExitCode;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.Converter;
import dev.chi.cli.report.ReportFile;
import dev.chi.cli.text.ResultFormat;
import dev.chi.internal.record.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "thesis",
        description = "Rerun tables IV.1 to IV.5 of Graham's thesis on one thread, beside the figures of 1972.",
        footer = {"%nExample:", "  chi thesis --table IV.4,IV.5"})
public final class ThesisCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--table", split = ",", paramLabel = "NAME", description = "IV.1 to IV.5. Default: all.")
    List<String> tables = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "NAME", description = "thesis (default), or tuned for today's heuristics.")
    Preset preset = Preset.THESIS;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "For each graph; an engine that reaches it skips the larger ones. Default: 2s.")
    Duration timeLimit = Duration.ofSeconds(2);

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            converter = Converter.Bytes.class,
            description = "For each engine: 512m, 2g. Default: the size of Java's heap.")
    long memoryLimit = Options.defaults().memoryLimit();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the graphs and their numbering. Default: 1.")
    long seed = 1;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), csv or jsonl.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(names = "--report", paramLabel = "FILE.html", description = ReportFile.HELP)
    @Nullable
    Path report;

    @Override
    public Integer call() throws IOException {
        ReportFile page = report == null ? null : new ReportFile(report, false, spec);
        List<ThesisRerun> reruns = rerun(rows(), Streams.of(spec));
        if (page != null) {
            ThesisReport.write(page, reruns, options());
        }
        return ExitCode.of(
                reruns.stream().anyMatch(rerun -> !rerun.agreed()),
                false,
                reruns.stream().anyMatch(rerun -> rerun.chi() == null));
    }

    private List<ThesisRow> rows() throws IOException {
        List<String> wanted = new ArrayList<>();
        for (String table : tables) {
            String name = "IV." + table.toUpperCase(Locale.ROOT).replaceFirst("^IV\\.", "");
            if (!ThesisText.TITLES.containsKey(name)) {
                throw new Refusal("--table: expected one of IV.1 to IV.5, not '" + table + "'");
            }
            wanted.add(name);
        }
        return ThesisRow.all().stream()
                .filter(row -> wanted.isEmpty() || wanted.contains(row.table()))
                .toList();
    }

    private Options options() {
        return Options.defaults()
                .withThreads(1)
                .withPreset(preset)
                .withSeed(seed)
                .withTimeLimit(timeLimit)
                .withMemoryLimit(memoryLimit);
    }

    /** Prints each row as soon as it is measured. */
    private List<ThesisRerun> rerun(List<ThesisRow> rows, Streams streams) throws IOException {
        ThesisText text = new ThesisText(format);
        List<ThesisRerun> reruns = new ArrayList<>();
        try (ThesisExperiments experiments = new ThesisExperiments(options())) {
            experiments.warmUp();
            for (ThesisRow row : rows) {
                ThesisRerun rerun = experiments.run(row);
                reruns.add(rerun);
                streams.print(text.next(rerun));
                streams.out().flush();
                if (!rerun.agreed()) {
                    streams.tell("the engines disagree on the row above; please report it with --seed " + seed);
                }
            }
        }
        return reruns;
    }
}
