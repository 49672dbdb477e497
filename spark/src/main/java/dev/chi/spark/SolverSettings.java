package dev.chi.spark;

import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.Preset;
import java.io.Serializable;
import java.time.Duration;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * The solver's options as they travel from the driver to a task.
 *
 * @param timeLimit for each graph, or null for none
 * @param memoryLimit for each task, or null for its share of the executor's heap
 */
record SolverSettings(
        Engine engine,
        Preset preset,
        long seed,
        @Nullable Duration timeLimit,
        @Nullable Long memoryLimit) implements Serializable {

    /** The default search under a time limit. */
    static SolverSettings within(Duration limit) {
        Options defaults = Options.defaults();
        return new SolverSettings(defaults.engine(), defaults.preset(), defaults.seed(), limit, null);
    }

    /** Whether this search may run for longer than {@code limit}. */
    boolean outlasts(Duration limit) {
        return timeLimit == null || timeLimit.compareTo(limit) > 0;
    }

    /** This search, stopped at {@code limit} at the latest. */
    SolverSettings cappedAt(Duration limit) {
        return outlasts(limit) ? new SolverSettings(engine, preset, seed, limit, memoryLimit) : this;
    }

    /** The options for a task, or for one thread of the driver if there is no task. */
    @SuppressWarnings("deprecation") // Spark 4.0 lacks the successor of cpus().
    Options optionsFor(@Nullable TaskContext task) {
        int threads = task == null ? 1 : Math.max(1, task.cpus());
        Options options = Options.defaults()
                .withEngine(engine)
                .withPreset(preset)
                .withSeed(seed)
                .withThreads(threads)
                .withMemoryLimit(memoryLimit == null ? heapShare(threads) : memoryLimit);
        return timeLimit == null ? options : options.withTimeLimit(timeLimit);
    }

    private static long heapShare(int threads) {
        Runtime runtime = Runtime.getRuntime();
        int cores = SparkEnv.get().conf().getInt("spark.executor.cores", runtime.availableProcessors());
        return runtime.maxMemory() / Math.max(1, cores / threads);
    }
}
