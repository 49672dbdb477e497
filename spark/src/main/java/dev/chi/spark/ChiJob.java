package dev.chi.spark;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The main class of {@code spark-submit chi-spark.jar COMMAND INPUT...}. */
public final class ChiJob {
    private static final String EXECUTOR_FLAGS = "spark.executor.extraJavaOptions";
    private static final String OFF_HEAP_FLAG = "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED";

    private @Nullable SparkSession spark;

    private ChiJob() {}

    /** Runs the job, and exits with the code that the chi command would give. */
    public static void main(String[] arguments) {
        ChiJob job = new ChiJob();
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int code = new Commands(job::session, out, err).execute(arguments);
        if (job.spark != null) {
            job.spark.stop();
        }
        // YARN takes any call of exit for a failure.
        if (code != 0) {
            System.exit(code);
        }
    }

    private SparkSession session() {
        if (spark == null) {
            SparkConf settings = new SparkConf();
            settings.set(EXECUTOR_FLAGS, settings.get(EXECUTOR_FLAGS, "") + " " + OFF_HEAP_FLAG);
            // Tasks exchange Java records, which the Kryo of Spark 4.0 cannot write.
            settings.set("spark.serializer", JavaSerializer.class.getName());
            spark = SparkSession.builder()
                    .config(settings.setIfMissing("spark.app.name", "chi"))
                    .getOrCreate();
        }
        return spark;
    }
}
