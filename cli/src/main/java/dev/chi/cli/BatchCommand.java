package dev.chi.cli;

import dev.chi.Options;
import dev.chi.cli.console.Streams;
import dev.chi.cli.options.GeneratorOptions;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.RunOptions;
import dev.chi.cli.options.SolverOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that solve, count and filter share. */
abstract class BatchCommand implements Callable<Integer> {
    /** Not set by {@link QuickStart}, which leaves the features that need it to Picocli. */
    @Spec
    CommandSpec spec;

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--resume", description = "Go on with the run in --output, if there is one, from its FILE.resume.")
    boolean resume;

    @Mixin
    GeneratorOptions generator = new GeneratorOptions();

    @Mixin
    InputOptions input = new InputOptions();

    /** Set by the commands that have {@code --report}. */
    @Nullable
    Path report;

    /** Set by the command that has {@code --certificate}. */
    @Nullable
    Path certificates;

    /** The solver's settings. */
    Options options() {
        return solver.options();
    }

    /** Returns the exit code. */
    abstract int run(Streams streams) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run(Streams.of(spec));
    }
}
