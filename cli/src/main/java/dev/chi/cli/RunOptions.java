package dev.chi.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run writes, and which part of the input it does. */
final class RunOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to FILE in place of standard output.")
    @Nullable
    Path output;

    @Option(names = "--force", description = "Let --output replace earlier results.")
    boolean force;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Converter.Shards.class,
            description = "Do every Nth record from the Ith, with I from 1 to N.")
    Shard shard = new Shard(1, 1);

    @Option(names = "--hlog", paramLabel = "FILE", description = "Write the graphs' times as an HdrHistogram log.")
    @Nullable
    Path hlog;

    /** The output, unless it is standard output. */
    @Nullable
    Path file() {
        return output == null || output.toString().equals("-") ? null : output;
    }
}
