package dev.chi.cli.options;

import dev.chi.Options;
import dev.chi.internal.record.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The number of threads. */
public final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "N", description = "Threads that work. Default: all cores.")
    @Nullable
    public Integer count;

    /** The default options, with that many threads. */
    public Options options() {
        try {
            return count == null ? Options.defaults() : Options.defaults().withThreads(count);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
