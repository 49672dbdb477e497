package dev.chi.spark;

import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.batch.Timing;
import dev.chi.internal.record.RecordFields;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import scala.Tuple2;

/**
 * Writes one record per graph.
 *
 * <p>Which graphs survive a time limit differs from one attempt at a task to the next. A cached or shuffled first pass
 * could be partly recomputed after a failure, and then lose a graph or give it twice. So each task commits its settled
 * rows and its survivors together, as files, and the second pass reads the survivors from there.
 */
final class SolveJob implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String SCRATCH = "_unfinished";

    private final SolverSettings search;
    private final Duration firstLimit;
    private final RecordFields fields;
    private final StorageFormat format;
    private final RecordLayout layout;
    private final CollectionAccumulator<Totals> reported = new CollectionAccumulator<>();

    private record Task(List<Split> splits, List<Origin> origins) implements Serializable {}

    private record Survivor(String source, long index, String text) implements Serializable {}

    SolveJob(SolverSettings search, Duration firstLimit, RecordFields fields, StorageFormat format) {
        this.search = search;
        this.firstLimit = firstLimit;
        this.fields = fields;
        this.format = format;
        this.layout = new RecordLayout(search.engine(), fields, format);
    }

    Totals run(SparkSession spark, Cluster cluster, Path output) throws IOException {
        spark.sparkContext().register(reported);
        Dataset<Row> first = spark.createDataFrame(firstPass(cluster), layout.schema());
        if (search.outlasts(firstLimit)) {
            writeBothPasses(first, cluster, output);
        } else {
            format.writer(first.drop(RecordLayout.OPEN)).save(output.toString());
        }
        Totals totals = new Totals();
        reported.value().forEach(totals::add);
        return totals;
    }

    private void writeBothPasses(Dataset<Row> first, Cluster cluster, Path output) throws IOException {
        SparkSession spark = first.sparkSession();
        FileSystem files = output.getFileSystem(cluster.context().hadoopConfiguration());
        Path scratch = new Path(output, SCRATCH);
        // With a writer for each side open at once, Spark need not sort the rows.
        spark.conf().set("spark.sql.maxConcurrentOutputFileWriters", 4);
        format.writer(first).partitionBy(RecordLayout.OPEN).save(scratch.toString());
        moveParts(files, new Path(scratch, RecordLayout.OPEN + "=false"), output);

        Path open = new Path(scratch, RecordLayout.OPEN + "=true");
        if (files.exists(open)) {
            Dataset<Row> survivors =
                    format.read(spark, first.drop(RecordLayout.OPEN).schema(), open);
            Path second = new Path(scratch, "second");
            Dataset<Row> rows = spark.createDataFrame(secondPass(survivors, cluster), layout.schema());
            format.writer(rows.drop(RecordLayout.OPEN)).save(second.toString());
            moveParts(files, second, output);
        } else if (files.listStatus(output).length == 1) {
            // An output without records still gets its schema.
            format.writer(first.drop(RecordLayout.OPEN).limit(0)).mode("append").save(output.toString());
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

    private JavaRDD<Row> firstPass(Cluster cluster) {
        Map<Split, Origin> origins = Census.origins(cluster, cluster.splits());
        List<Task> tasks = cluster.tasks().stream()
                .map(splits ->
                        new Task(splits, splits.stream().map(origins::get).toList()))
                .toList();
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        return cluster.taskEach("First pass", tasks)
                .flatMap(task -> solve(task, hadoop.value().value()));
    }

    private Iterator<Row> solve(Task task, Configuration hadoop) {
        FirstPass pass = new FirstPass(task.splits(), search.cappedAt(firstLimit), hadoop);
        pass.batch().timing(Timing.OUTCOMES);
        return new Handover<>(deliver -> {
            Counts counts = pass.run((outcome, rows) -> rows.add(row(task, outcome)), deliver);
            reported.add(Totals.of(counts, !search.outlasts(firstLimit)));
        });
    }

    private Row row(Task task, Outcome outcome) {
        int number = FirstPass.splitNumber(outcome);
        Split split = task.splits().get(number);
        Origin origin = task.origins().get(number);
        Answer answer = outcome.error().isPresent()
                ? new Answer.Failure(FirstPass.relocate(outcome.error().get(), split, origin), outcome.fault())
                : Answer.Bounds.of(outcome, fields);
        return layout.row(split.source(), origin.records() + outcome.index(), FirstPass.text(outcome), answer);
    }

    /** Deals the survivors out in turn, since those of one file tend to be alike. */
    private JavaRDD<Row> secondPass(Dataset<Row> rows, Cluster cluster) {
        cluster.context().setJobDescription("Second pass");
        JavaRDD<Survivor> survivors = rows.select("source", "index", "graph6")
                .javaRDD()
                .map(row -> new Survivor(row.getString(0), row.getLong(1), row.getString(2)));
        return survivors
                .zipWithIndex()
                .mapToPair(Tuple2::swap)
                .partitionBy(new HashPartitioner(cluster.tasksFor(survivors.count())))
                .values()
                .map(this::solveAgain);
    }

    private Row solveAgain(Survivor survivor) {
        Answer answer = TaskSolver.solve(survivor.text(), () -> search);
        if (answer instanceof Answer.Failure failure) {
            answer = failure.at(survivor.source() + " #" + survivor.index());
        }
        reported.add(Totals.of(answer));
        return layout.row(survivor.source(), survivor.index(), survivor.text(), answer);
    }
}
