package dev.chi.cli.run;

import dev.chi.cli.console.Streams;
import dev.chi.cli.options.GeneratorOptions;
import dev.chi.cli.options.InputOptions;
import dev.chi.cli.options.RunOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that runs a job over its input, with generators, shards and resuming. */
public abstract class JobCommand implements Callable<Integer> {
    /** Not set by the quick start, which leaves the features that need it to Picocli. */
    @Spec
    public CommandSpec spec;

    @Mixin
    public RunOptions run = new RunOptions();

    @Option(names = "--resume", description = "Go on with the run in --output, if there is one, from its FILE.resume.")
    boolean resume;

    @Option(names = "--retry", description = "With --resume, also reopen the graphs that a limit left open.")
    boolean retry;

    @Mixin
    public GeneratorOptions generator = new GeneratorOptions();

    @Mixin
    public InputOptions input = new InputOptions();

    /** Set by the commands that have {@code --report}. */
    public @Nullable Path report;

    /** Set by the commands that have {@code --certificate}. */
    public @Nullable Path certificates;

    /** Returns the exit code. */
    public abstract int run(Streams streams) throws IOException;

    /** Changes the options by which a resumed run and a merge know this one, which have their names without the dashes. */
    protected void identify(Map<String, Object> options) throws IOException {}

    /** Whether FILE.resume stays after a run that is finished, no shard, and was not asked to resume. */
    protected boolean keepsState() {
        return false;
    }

    @Override
    public final Integer call() throws IOException {
        return run(Streams.of(spec));
    }
}
