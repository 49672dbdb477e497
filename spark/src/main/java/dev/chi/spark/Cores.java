package dev.chi.spark;

import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * How many cores a job should make tasks for. Spark's {@code defaultParallelism()} counts only the executors that have
 * registered, so just after the start it is 2 on a standalone cluster of any size, and under dynamic allocation.
 */
final class Cores {
    /** Dynamic allocation grows with the waiting tasks, so where it has no limit the job has to suppose a size. */
    private static final int SUPPOSED = 256;

    private static final int MOST = 1 << 16;
    private static final long SETTLED_MILLIS = 2000;

    private Cores() {}

    static int of(JavaSparkContext context) {
        SparkConf settings = context.getConf();
        if (context.isLocal() || settings.contains("spark.default.parallelism")) {
            return context.defaultParallelism();
        }
        OptionalInt requested = requested(settings);
        if (requested.isEmpty()) {
            awaitExecutors(context);
        }
        return Math.max(requested.orElse(0), context.defaultParallelism());
    }

    /** The cores that the settings ask for, if they say. */
    static OptionalInt requested(SparkConf settings) {
        long each = settings.getInt("spark.executor.cores", 1);
        long cores = settings.getInt("spark.cores.max", 0);
        if (settings.getBoolean("spark.dynamicAllocation.enabled", false)) {
            long executors = settings.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
            if (executors < Integer.MAX_VALUE && settings.contains("spark.executor.cores")) {
                cores = cores > 0 ? Math.min(cores, executors * each) : executors * each;
            } else if (cores == 0) {
                cores = executors < Integer.MAX_VALUE ? Math.max(SUPPOSED, executors) : SUPPOSED;
            }
        } else if (cores == 0 && !settings.get("spark.master", "").startsWith("spark://")) {
            // A standalone master ignores the number of instances.
            cores = settings.getInt("spark.executor.instances", 0) * each;
        }
        return cores > 0 ? OptionalInt.of((int) Math.min(MOST, cores)) : OptionalInt.empty();
    }

    /** A job of one task ends once there is an executor. The others started with it, and follow closely. */
    private static void awaitExecutors(JavaSparkContext context) {
        context.setJobDescription("Waiting for executors");
        context.parallelize(List.of(0), 1).count();
        try {
            for (int seen = 0; seen < context.defaultParallelism(); Thread.sleep(SETTLED_MILLIS)) {
                seen = context.defaultParallelism();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
