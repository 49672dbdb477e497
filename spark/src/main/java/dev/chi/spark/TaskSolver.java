package dev.chi.spark;

import dev.chi.CheckFailedException;
import dev.chi.Result;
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
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The solver of a task that gets its graphs row by row. It is made for the first row and closed with the task. */
final class TaskSolver {
    private static final long WATCH_MILLIS = 200;
    private static final Map<TaskContext, TaskSolver> OPEN = new ConcurrentHashMap<>();

    /** Spark kills a task by setting a flag, which a long search would not see. */
    private static final Timer WATCH = new Timer("chi-task-watch", true);

    private final Solver solver;

    /** A query plan may repeat a call, and under a time limit a second search could end differently. */
    private volatile @Nullable Solved last;

    private record Solved(String text, Answer answer) {}

    private TaskSolver(Solver solver) {
        this.solver = solver;
    }

    /** Solves a graph6 or sparse6 record. The search is that of the current task's first call. */
    static Answer solve(String text, Supplier<SolverSettings> search) {
        TaskContext task = TaskContext.get();
        if (task == null) {
            // Spark's optimizer evaluates functions of literal rows on the driver.
            try (Solver solver = new Solver(search.get().optionsFor(null))) {
                return answer(solver, text);
            }
        }
        TaskSolver own = OPEN.computeIfAbsent(task, key -> open(key, search.get()));
        Solved solved = own.last;
        if (solved == null || !solved.text().equals(text)) {
            solved = new Solved(text, answer(own.solver, text));
            if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
                throw new TaskKilledException();
            }
            own.last = solved;
        }
        return solved.answer();
    }

    /** How many tasks of this JVM have a solver now. */
    static int openSolvers() {
        return OPEN.size();
    }

    private static TaskSolver open(TaskContext task, SolverSettings search) {
        Solver solver = new Solver(search.optionsFor(task));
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

    private static Answer answer(Solver solver, String text) {
        long started = System.nanoTime();
        Graph graph;
        try {
            graph = decode(text);
        } catch (IllegalArgumentException e) {
            return new Answer.Failure(String.valueOf(e.getMessage()), false);
        } catch (OutOfMemoryError e) {
            return outOfMemory();
        }
        try {
            Result result = solver.solve(graph);
            return new Answer.Bounds(
                    graph.order(),
                    graph.size(),
                    result.lower(),
                    result.upper(),
                    System.nanoTime() - started,
                    result.coloring(),
                    Answer.Proof.of(result));
        } catch (OutOfMemoryError e) {
            return outOfMemory();
        } catch (CheckFailedException e) {
            return new Answer.Failure("a result failed its check and was withheld: " + e.getMessage(), true);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return new Answer.Failure("the solver failed: " + e, true);
        }
    }

    private static Graph decode(String text) {
        String record = text.strip();
        if (record.startsWith(";")) {
            throw new IllegalArgumentException(
                    "incremental sparse6 (a record that starts with ';') means nothing without the graph before it");
        }
        boolean sparse = record.startsWith(":") || record.startsWith(">>sparse6<<");
        return sparse ? Sparse6.decode(record) : Graph6.decode(record);
    }

    private static Answer outOfMemory() {
        return new Answer.Failure("out of memory; raise spark.executor.memory", false);
    }
}
