package dev.chi.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The driver's view of one job: Spark, and the input as it is divided among tasks.
 *
 * @param hadoop the configuration with which tasks open files
 * @param cores what {@link Cores} expected at the start
 */
record Cluster(
        JavaSparkContext context, Broadcast<SerializableConfiguration> hadoop, List<List<Split>> tasks, int cores) {
    private static final int SURVIVOR_TASKS_PER_CORE = 32;

    /** All splits, in input order. */
    List<Split> splits() {
        return tasks.stream().flatMap(List::stream).toList();
    }

    /** The tasks of the first pass. To have them {@code numbered}, the files that are cut are read beforehand. */
    List<Share> shares(boolean numbered) {
        Origin[] origins = Census.origins(this, IntStream.range(0, numbered ? splits().size() : 0));
        List<Share> shares = new ArrayList<>();
        int input = 0;
        for (List<Split> splits : tasks) {
            shares.add(new Share(input, splits, origins[input]));
            input += splits.size();
        }
        return shares;
    }

    /** The notes, with their places in the whole files. */
    List<String> locate(List<Harvest.Note> notes) {
        List<Split> splits = splits();
        Origin[] origins = Census.origins(this, notes.stream().mapToInt(Harvest.Note::input));
        return notes.stream()
                .map(note -> origins[note.input()].relocate(
                        note.text(), splits.get(note.input()).source()))
                .toList();
    }

    /** Makes each item a task, in a stage that Spark's web page shows under {@code description}. */
    <T> JavaRDD<T> taskEach(String description, List<T> items) {
        context.setJobDescription(description);
        return items.isEmpty() ? context.emptyRDD() : context.parallelize(new ArrayList<>(items), items.size());
    }

    /** One task for each survivor, unless that is many more than it takes to keep all cores busy to the end. */
    int tasksFor(long survivors) {
        return (int)
                Math.min(survivors, (long) SURVIVOR_TASKS_PER_CORE * Math.max(cores, context.defaultParallelism()));
    }
}
