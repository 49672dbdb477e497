package dev.chi.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a run writes, and which part of the input it does. */
public final class RunOptions extends OutputOptions {

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = Converter.Shards.class,
            description = "Do every Nth record, or generator's part, from the Ith, with I from 1 to N.")
    public Shard shard = new Shard(1, 1);

    @Option(names = "--hlog", paramLabel = "FILE", description = "Write the graphs' times as an HdrHistogram log.")
    @Nullable
    public Path hlog;
}
