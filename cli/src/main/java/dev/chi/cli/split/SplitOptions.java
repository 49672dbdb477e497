package dev.chi.cli.split;

import dev.chi.Options;
import dev.chi.cli.console.Refusal;
import dev.chi.cli.run.JobCommand;
import dev.chi.cli.run.Runner;
import dev.chi.internal.job.Finding;
import dev.chi.internal.pipeline.Printer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code solve --split}. */
public final class SplitOptions {
    @Option(names = "--split", paramLabel = "N", hidden = true)
    public @Nullable Integer parts;

    /** Returns the exit code. The printer is that of an ordinary record. */
    public int run(JobCommand command, Runner runner, Options options, Printer<Finding> printer) throws IOException {
        throw new Refusal("one graph cannot be split yet");
    }
}
