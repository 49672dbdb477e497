package dev.chi.spark;

import dev.chi.internal.pipeline.Reply;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/**
 * Runs a job whose rows go to a directory.
 *
 * <p>Which graphs survive a time limit differs from one attempt at a task to the next. A cached or shuffled first pass
 * could be partly recomputed after a failure, and then lose a graph or give it twice. So each task commits its settled
 * rows and its survivors together, as files, and the second pass reads the survivors from there.
 */
final class Writing<R extends Reply> implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String SCRATCH = "_unfinished";

    /** The column that routes a row to the second pass. It is not in the output. */
    private static final String OPEN = "open";

    private final Work.Recipe<R> recipe;
    private final LimitOptions limits;
    private final StorageFormat format;
    private final CollectionAccumulator<Harvest> reported = new CollectionAccumulator<>();

    Writing(Work.Recipe<R> recipe, LimitOptions limits, StorageFormat format) {
        this.recipe = recipe;
        this.limits = limits;
        this.format = format;
    }

    Harvest run(SparkSession spark, Cluster cluster, Path output) throws IOException {
        spark.sparkContext().register(reported);
        Layout<R> layout = recipe.outline().layout();
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        JavaRDD<Row> rows = cluster.taskEach("First pass", cluster.shares(layout.showsPlaces()))
                .flatMap(share -> read(share, hadoop.value().value()));
        Dataset<Row> first = spark.createDataFrame(rows, layout.columns().add(OPEN, DataTypes.BooleanType));
        if (limits.onePass()) {
            format.writer(first.drop(OPEN)).save(output.toString());
        } else {
            writeBothPasses(first, cluster, output);
        }
        Harvest all = new Harvest();
        reported.value().forEach(all::add);
        return all;
    }

    /** Writes a reply that the driver has made. */
    void writeOne(SparkSession spark, R reply, String output) {
        Layout<R> layout = recipe.outline().layout();
        List<Row> rows = List.of(Objects.requireNonNull(layout.row(reply, 0, Origin.START, false)));
        format.writer(spark.createDataFrame(rows, layout.columns().add(OPEN, DataTypes.BooleanType))
                        .drop(OPEN))
                .save(output);
    }

    private void writeBothPasses(Dataset<Row> first, Cluster cluster, Path output) throws IOException {
        SparkSession spark = first.sparkSession();
        FileSystem files = output.getFileSystem(cluster.context().hadoopConfiguration());
        Path scratch = new Path(output, SCRATCH);
        // With a writer for each side open at once, Spark need not sort the rows.
        spark.conf().set("spark.sql.maxConcurrentOutputFileWriters", 4);
        format.writer(first).partitionBy(OPEN).save(scratch.toString());
        moveParts(files, new Path(scratch, OPEN + "=false"), output);

        Path open = new Path(scratch, OPEN + "=true");
        if (files.exists(open)) {
            JavaRDD<Row> survivors =
                    format.read(spark, first.drop(OPEN).schema(), open).javaRDD();
            Path second = new Path(scratch, "second");
            Dataset<Row> rows = spark.createDataFrame(secondPass(survivors, cluster), first.schema());
            format.writer(rows.drop(OPEN)).save(second.toString());
            moveParts(files, second, output);
        } else if (files.listStatus(output).length == 1) {
            // An output without records still gets its schema.
            format.writer(first.drop(OPEN).limit(0)).mode("append").save(output.toString());
        }
        files.delete(scratch, true);
        files.create(new Path(output, "_SUCCESS")).close();
    }

    private static void moveParts(FileSystem files, Path from, Path to) throws IOException {
        if (!files.exists(from)) {
            return;
        }
        for (FileStatus part : files.listStatus(from, path -> path.getName().startsWith("part-"))) {
            if (!files.rename(part.getPath(), new Path(to, part.getPath().getName()))) {
                throw new IOException(part.getPath() + ": cannot be moved to " + to);
            }
        }
    }

    private Iterator<Row> read(Share share, Configuration hadoop) {
        TaskContext task = TaskContext.get();
        return new Handover<Row>(rows ->
                        reported.add(new Pass<>(task, recipe, limits, limits.onePass(), rows).read(share, hadoop)))
                .items();
    }

    /** Deals the survivors out in turn, since those of one file tend to be alike. */
    private JavaRDD<Row> secondPass(JavaRDD<Row> survivors, Cluster cluster) {
        cluster.context().setJobDescription("Second pass");
        return survivors
                .zipWithIndex()
                .mapToPair(Tuple2::swap)
                .partitionBy(new HashPartitioner(cluster.tasksFor(survivors.count())))
                .values()
                .mapPartitions(this::retry);
    }

    private Iterator<Row> retry(Iterator<Row> survivors) {
        TaskContext task = TaskContext.get();
        List<Row> hand = new ArrayList<>();
        survivors.forEachRemaining(hand::add);
        return new Handover<Row>(rows -> reported.add(new Pass<>(task, recipe, limits, true, rows).retry(hand)))
                .items();
    }
}
