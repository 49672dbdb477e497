package dev.chi.spark;

import dev.chi.batch.Generator;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.Tally;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** What every command does on the driver, before and after its passes. */
final class Driver {
    final SparkSession spark;
    final Cluster cluster;
    private final Consumer<String> messages;
    private final long started;

    /** Shares out the generator's parts or, if there is none, the files. */
    Driver(
            SparkSession spark,
            InputOptions input,
            @Nullable Generator generator,
            @Nullable String output,
            Consumer<String> messages)
            throws IOException {
        this.spark = spark;
        this.messages = messages;
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Configuration hadoop = context.hadoopConfiguration();
        if (output != null && new Path(output).getFileSystem(hadoop).exists(new Path(output))) {
            throw new IOException(output + ": already exists; remove it, or name another --output");
        }
        Listing files = new Listing(input.inputs, hadoop);
        int cores = Cores.of(context);
        List<List<Split>> tasks = generator != null
                ? GeneratorPart.tasks(generator)
                : files.tasks(input.splitSize == null ? files.splitSizeFor(cores) : input.splitSize);
        if (generator != null && generator.parts() < cores) {
            messages.accept("warning: the generator has fewer parts than the " + cores + " cores; --parts makes more");
        }
        cluster = new Cluster(context, context.broadcast(new SerializableConfiguration(hadoop)), tasks, cores);
        started = System.nanoTime();
    }

    /** Sums up for the user, and returns the exit code that the chi command would give. */
    int finish(Harvest harvest) {
        cluster.locate(harvest.notes).forEach(messages);
        Tally tally = harvest.tally;
        messages.accept(String.format(
                Locale.ROOT,
                "%s, %d bounded, %d error in %.2f s",
                harvest.answered(),
                tally.of(Ending.BOUNDED),
                tally.failed(),
                (System.nanoTime() - started) / 1e9));
        return tally.of(Ending.FAULT) > 0 ? 4 : tally.failed() > 0 ? 1 : tally.open() > 0 ? 3 : 0;
    }
}
