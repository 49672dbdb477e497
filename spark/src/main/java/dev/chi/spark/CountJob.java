package dev.chi.spark;

import dev.chi.batch.Counts;
import dev.chi.batch.Outcome;
import dev.chi.internal.record.RecordFields;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Counts the graphs of each chromatic number, without making a row of any.
 *
 * <p>Which graphs survive a time limit differs from one attempt at a task to the next. A task's counts and survivors
 * therefore go to the driver as one result, of which Spark accepts exactly one per task.
 */
final class CountJob implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int NOTES_SHOWN = 20;

    private final SolverSettings search;
    private final Duration firstLimit;

    /** A record, by its number within its split. */
    private record Place(Split split, long index) implements Serializable {}

    private record Survivor(Place place, String text) implements Serializable {}

    /** Why a record has no chromatic number. A located text is the engine's, and names the split's stream. */
    private record Note(Place place, String text, boolean located) implements Serializable {
        String message(Origin origin) {
            return located
                    ? FirstPass.relocate(text, place.split(), origin)
                    : place.split().source() + " #" + (origin.records() + place.index()) + ": " + text;
        }
    }

    /** The result of a task, or of several. */
    private record Harvest(Totals totals, List<Survivor> survivors, List<Note> notes) implements Serializable {
        Harvest() {
            this(new Totals(), new ArrayList<>(), new ArrayList<>());
        }

        void note(Note note) {
            if (notes.size() < NOTES_SHOWN) {
                notes.add(note);
            }
        }

        void add(Harvest other) {
            totals.add(other.totals);
            survivors.addAll(other.survivors);
            other.notes.forEach(this::note);
        }
    }

    CountJob(SolverSettings search, Duration firstLimit) {
        this.search = search;
        this.firstLimit = firstLimit;
    }

    /** Passes {@code messages} a line about each of the first few records that are not optimal. */
    Totals run(Cluster cluster, Consumer<String> messages) {
        Broadcast<SerializableConfiguration> hadoop = cluster.hadoop();
        Harvest all = new Harvest();
        cluster.taskEach("First pass", cluster.tasks())
                .map(splits -> firstPass(splits, hadoop.value().value()))
                .collect()
                .forEach(all::add);
        if (!all.survivors().isEmpty()) {
            messages.accept(all.totals().optimal() + " optimal after the first pass, "
                    + all.survivors().size() + " left for the second");
            cluster.taskEach("Second pass", deal(all.survivors(), cluster))
                    .map(this::secondPass)
                    .collect()
                    .forEach(all::add);
        }
        List<Split> noted =
                all.notes().stream().map(note -> note.place().split()).toList();
        Map<Split, Origin> origins = Census.origins(cluster, noted);
        for (Note note : all.notes()) {
            messages.accept(
                    note.message(Objects.requireNonNull(origins.get(note.place().split()))));
        }
        return all.totals();
    }

    private Harvest firstPass(List<Split> splits, Configuration hadoop) throws IOException {
        FirstPass pass = new FirstPass(splits, search.cappedAt(firstLimit), hadoop);
        pass.batch().counting();
        Harvest harvest = new Harvest();
        Counts counts = pass.<Outcome>run(
                (outcome, unsettled) -> unsettled.add(outcome.copy()),
                unsettled -> unsettled.forEach(outcome -> setAside(outcome, splits, harvest)));
        harvest.totals().add(Totals.of(counts, !search.outlasts(firstLimit)));
        return harvest;
    }

    private void setAside(Outcome outcome, List<Split> splits, Harvest harvest) {
        Place place = new Place(splits.get(FirstPass.splitNumber(outcome)), outcome.index());
        if (outcome.error().isPresent()) {
            harvest.note(new Note(place, outcome.error().get(), true));
        } else if (search.outlasts(firstLimit)) {
            harvest.survivors().add(new Survivor(place, Objects.requireNonNull(FirstPass.text(outcome))));
        } else {
            harvest.note(note(place, Answer.Bounds.of(outcome, RecordFields.PLAIN)));
        }
    }

    /** Deals the survivors out in turn, since those of one file tend to be alike. */
    private static List<List<Survivor>> deal(List<Survivor> survivors, Cluster cluster) {
        int tasks = cluster.tasksFor(survivors.size());
        List<List<Survivor>> hands = new ArrayList<>();
        for (int i = 0; i < survivors.size(); i++) {
            if (i < tasks) {
                hands.add(new ArrayList<>());
            }
            hands.get(i % tasks).add(survivors.get(i));
        }
        return hands;
    }

    private Harvest secondPass(List<Survivor> survivors) {
        Harvest harvest = new Harvest();
        for (Survivor survivor : survivors) {
            Answer answer = TaskSolver.solve(survivor.text(), () -> search);
            harvest.totals().add(Totals.of(answer));
            if (answer.chi() == null) {
                harvest.note(note(survivor.place(), answer));
            }
        }
        return harvest;
    }

    private static Note note(Place place, Answer answer) {
        String text = answer instanceof Answer.Bounds bounds
                ? bounds.lower() + " <= chi <= " + bounds.upper() + " is all that was proven"
                : ((Answer.Failure) answer).message();
        return new Note(place, text, false);
    }
}
