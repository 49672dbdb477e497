package dev.chi.spark;

import dev.chi.internal.pipeline.Reply;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Runs a job that only adds its answers up, and so makes a row of no graph but a survivor.
 *
 * <p>Which graphs survive a time limit differs from one attempt at a task to the next. A task's sums and survivors
 * therefore go to the driver as one result, of which Spark accepts exactly one per task.
 */
record Summing<R extends Reply>(Work.Recipe<R> recipe, LimitOptions limits) implements Serializable {
    private record First(Harvest harvest, List<Row> survivors) implements Serializable {}

    Harvest run(Cluster cluster, Consumer<String> messages) {
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        List<First> results = cluster.taskEach("First pass", cluster.shares(false))
                .map(share -> {
                    List<Row> open = new ArrayList<>();
                    Pass<R> pass = new Pass<>(TaskContext.get(), recipe, limits, limits.onePass(), open::addAll);
                    return new First(pass.read(share, hadoop.value().value()), open);
                })
                .collect();
        Harvest all = new Harvest();
        results.forEach(first -> all.add(first.harvest()));
        List<Row> survivors =
                results.stream().flatMap(first -> first.survivors().stream()).toList();
        if (!survivors.isEmpty()) {
            messages.accept(all.answered() + " after the first pass, " + survivors.size() + " left for the second");
            cluster.taskEach("Second pass", deal(survivors, cluster.tasksFor(survivors.size())))
                    .map(hand -> new Pass<>(TaskContext.get(), recipe, limits, true, none -> {}).retry(hand))
                    .collect()
                    .forEach(all::add);
        }
        return all;
    }

    /** Deals the survivors out in turn, since those of one file tend to be alike. */
    private static List<List<Row>> deal(List<Row> survivors, int tasks) {
        return IntStream.range(0, tasks)
                .mapToObj(task -> IntStream.iterate(task, at -> at < survivors.size(), at -> at + tasks)
                        .mapToObj(survivors::get)
                        .toList())
                .toList();
    }
}
