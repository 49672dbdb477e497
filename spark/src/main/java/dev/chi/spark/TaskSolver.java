package dev.chi.spark;

import dev.chi.Solver;
import dev.chi.format.Graph6;
import dev.chi.format.Sparse6;
import dev.chi.graph.Graph;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The solver of a task that calls the SQL functions. It is made for the first row and closed with the task. */
final class TaskSolver {
    private static final long WATCH_MILLIS = 200;
    private static final Map<TaskContext, TaskSolver> OPEN = new ConcurrentHashMap<>();

    /** Spark kills a task by setting a flag, which a long search would not see. */
    private static final Timer WATCH = new Timer("chi-task-watch", true);

    private final Solver solver;

    /** A query plan may repeat a call, and under a time limit a second search could end differently. */
    private volatile @Nullable Solved last;

    private record Solved(String text, Row row) {}

    private TaskSolver(Solver solver) {
        this.solver = solver;
    }

    /** The row of {@link ColorGraph} for a graph6 or sparse6 record. The limits are those of the current task's first call. */
    static Row solve(String text, Supplier<LimitOptions> limits) {
        TaskContext task = TaskContext.get();
        if (task == null) {
            // Spark's optimizer evaluates functions of literal rows on the driver.
            try (Solver solver = new Solver(limits.get().optionsFor(null, true))) {
                return answer(solver, text);
            }
        }
        TaskSolver own = OPEN.computeIfAbsent(task, key -> open(key, limits.get()));
        Solved solved = own.last;
        if (solved == null || !solved.text().equals(text)) {
            solved = new Solved(text, answer(own.solver, text));
            if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
                throw new TaskKilledException();
            }
            own.last = solved;
        }
        return solved.row();
    }

    /** How many tasks of this JVM have a solver now. */
    static int openSolvers() {
        return OPEN.size();
    }

    private static TaskSolver open(TaskContext task, LimitOptions limits) {
        Solver solver = new Solver(limits.optionsFor(task, true));
        TimerTask watch = new TimerTask() {
            @Override
            public void run() {
                if (task.isInterrupted()) {
                    solver.cancel();
                }
            }
        };
        WATCH.schedule(watch, WATCH_MILLIS, WATCH_MILLIS);
        task.addTaskCompletionListener((TaskCompletionListener) ended -> {
            watch.cancel();
            OPEN.remove(task);
            solver.close();
        });
        return new TaskSolver(solver);
    }

    /** Bad input is an answer, but a fault in Chi fails the query: a null would hide it. */
    private static Row answer(Solver solver, String text) {
        try {
            Graph graph;
            try {
                graph = decode(text);
            } catch (IllegalArgumentException e) {
                return ColorGraph.error(String.valueOf(e.getMessage()));
            }
            return ColorGraph.row(graph, solver.solve(graph));
        } catch (OutOfMemoryError e) {
            return ColorGraph.error("out of memory; raise spark.executor.memory");
        }
    }

    static Graph decode(String text) {
        String record = text.strip();
        if (record.startsWith(";")) {
            throw new IllegalArgumentException(
                    "incremental sparse6 (a record that starts with ';') means nothing without the graph before it");
        }
        boolean sparse = record.startsWith(":") || record.startsWith(">>sparse6<<");
        return sparse ? Sparse6.decode(record) : Graph6.decode(record);
    }
}
