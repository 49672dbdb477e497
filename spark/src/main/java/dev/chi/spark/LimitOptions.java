package dev.chi.spark;

import dev.chi.Options;
import java.io.Serializable;
import java.time.Duration;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time for each graph in either pass, and the memory of a task. */
final class LimitOptions implements Serializable {
    private static final long serialVersionUID = 1;

    @Option(names = "--first-limit", paramLabel = "TIME", description = "Per graph in the first pass; default 1s.")
    Duration firstLimit = Duration.ofSeconds(1);

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Per graph in the second pass; default none.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--memory-limit",
            paramLabel = "SIZE",
            converter = InputOptions.Size.class,
            description = "Search memory per task; default its share of the executor's heap.")
    @Nullable
    Long memoryLimit;

    /** One pass, with this time for each graph. */
    static LimitOptions of(Duration limit) {
        LimitOptions limits = new LimitOptions();
        limits.firstLimit = limit;
        limits.timeLimit = limit;
        return limits;
    }

    /** Whether a second pass would have no more time than the first. */
    boolean onePass() {
        return timeLimit != null && timeLimit.compareTo(firstLimit) <= 0;
    }

    /** The options for a task, or for one thread of the driver if there is no task. */
    @SuppressWarnings("deprecation") // Spark 4.0 lacks the successor of cpus().
    Options optionsFor(@Nullable TaskContext task, boolean lastPass) {
        int threads = task == null ? 1 : Math.max(1, task.cpus());
        Options options = Options.defaults()
                .withThreads(threads)
                .withMemoryLimit(memoryLimit == null ? heapShare(threads) : memoryLimit);
        Duration limit = lastPass ? timeLimit : firstLimit;
        return limit == null ? options : options.withTimeLimit(limit);
    }

    private static long heapShare(int threads) {
        Runtime runtime = Runtime.getRuntime();
        int cores = SparkEnv.get().conf().getInt("spark.executor.cores", runtime.availableProcessors());
        return runtime.maxMemory() / Math.max(1, cores / threads);
    }
}
