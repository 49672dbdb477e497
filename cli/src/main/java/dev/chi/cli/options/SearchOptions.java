package dev.chi.cli.options;

import dev.chi.ClusterHeuristic;
import dev.chi.Engine;
import dev.chi.FirstBound;
import dev.chi.Options;
import dev.chi.PairChoice;
import dev.chi.Preset;
import dev.chi.internal.record.Refusal;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits and heuristics of a search. */
public final class SearchOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "For each graph: 500ms, 10s, 2m, 1h or bare seconds. Default: none.")
    @Nullable
    public Duration timeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            converter = Converter.Bytes.class,
            description = "Search memory, off-heap included: 512m, 2g. Default: what fits beside Java's heap.")
    @Nullable
    Long memoryLimit;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the heuristics. Default: 1.")
    public long seed = 1;

    @Option(
            names = "--deterministic",
            description = "Give the same results in every run on this many threads, unless a limit is reached.")
    public boolean deterministic;

    @Option(
            names = "--sat-solver",
            paramLabel = "PATH|embedded",
            description = "For hard graphs: a program such as cadical or kissat. Default: embedded.")
    @Nullable
    public String satSolver;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "tuned (default), or thesis for the 1972 heuristics.")
    Preset preset = Preset.TUNED;

    @Option(
            names = "--pair-choice",
            paramLabel = "NAME",
            description = "Thesis preset: switch (default), most-common or fewest-common.")
    @Nullable
    PairChoice pairChoice;

    @Option(names = "--cluster", paramLabel = "NAME", description = "Thesis preset: threshold (default) or greedy.")
    @Nullable
    ClusterHeuristic cluster;

    @Option(
            names = "--first-bound",
            paramLabel = "NAME",
            description = "Thesis preset: coalescence (default), welsh-powell, wood or dsatur.")
    @Nullable
    FirstBound firstBound;

    public Options options(Engine engine, int threads) {
        if (preset != Preset.THESIS && (pairChoice != null || cluster != null || firstBound != null)) {
            throw new Refusal("--pair-choice, --cluster and --first-bound adjust the 1972 search; add --preset thesis");
        }
        try {
            Options options = Options.defaults()
                    .withEngine(engine)
                    .withThreads(threads)
                    .withPreset(preset)
                    .withSeed(seed)
                    .withDeterministic(deterministic);
            options = timeLimit == null ? options : options.withTimeLimit(timeLimit);
            options = memoryLimit == null ? options : options.withMemoryLimit(memoryLimit);
            options = pairChoice == null ? options : options.withPairChoice(pairChoice);
            options = cluster == null ? options : options.withClusterHeuristic(cluster);
            options = firstBound == null ? options : options.withFirstBound(firstBound);
            Path program = satProgram();
            return program == null ? options : options.withSatSolver(program);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private @Nullable Path satProgram() {
        if (satSolver == null || satSolver.equals("embedded")) {
            return null;
        }
        if (deterministic) {
            throw new Refusal("--deterministic cannot count the work of another program; leave out --sat-solver");
        }
        Path program = runnable(new File(satSolver));
        if (program == null && !satSolver.contains(File.separator)) {
            program = onPath(satSolver);
        }
        if (program == null) {
            throw new Refusal("--sat-solver: there is no program '" + satSolver + "'; name one, or say 'embedded'");
        }
        return program;
    }

    private static @Nullable Path onPath(String name) {
        String suffix = File.separatorChar == '\\' && !name.contains(".") ? ".exe" : "";
        for (String directory :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            Path program = directory.isEmpty() ? null : runnable(new File(directory, name + suffix));
            if (program != null) {
                return program;
            }
        }
        return null;
    }

    private static @Nullable Path runnable(File file) {
        return file.isFile() && file.canExecute() ? file.toPath().toAbsolutePath() : null;
    }
}
