package dev.chi.internal.pipeline;

import dev.chi.Assignment;
import dev.chi.BoundListener;
import dev.chi.ChiRange;
import dev.chi.Constraints;
import dev.chi.Criticality;
import dev.chi.Deletion;
import dev.chi.Options;
import dev.chi.Result;
import dev.chi.Solver;
import dev.chi.graph.Graph;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.Supervisor;
import dev.chi.internal.search.Turns;
import dev.chi.internal.search.Workers;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a job may spend on one graph: the solver, the run's threads and memory, and one time limit for all its calls together.
 * Its clock stands still while the graph makes way for others.
 *
 * <p>It remembers the bounds of the graph whose chromatic number is asked for, which must be the same in every call. Each call
 * starts from what earlier calls found, and earlier runs too.
 */
public final class Solving implements BoundListener, Supervisor {
    private final Pipeline<?> run;
    private final Reply reply;
    private final Turns.@Nullable Seat seat;
    private final long began = System.nanoTime();
    private final long start;
    private final @Nullable Bounds earlier;
    private @Nullable Graph asked;
    private volatile @Nullable SharedBounds latest;

    Solving(Pipeline<?> run, Reply reply, @Nullable Bounds earlier, Runnable onSetAside) {
        this.run = run;
        this.reply = reply;
        this.earlier = earlier;
        this.seat = run.turns == null ? null : run.turns.seat(onSetAside);
        this.start = now();
    }

    /** Without a range, the bounds must meet. */
    public Result solve(Graph graph, @Nullable ChiRange range) {
        asked = graph;
        return range == null ? run.solver.solve(graph, this) : run.solver.solve(graph, range, this);
    }

    public Criticality criticality(Graph graph, Deletion deletion, ChiRange range) {
        asked = graph;
        return run.solver.criticality(graph, deletion, range, this);
    }

    /** With given colors there are no bounds to remember. */
    public Assignment color(Graph graph, Constraints constraints) {
        asked = constraints.colors().isEmpty() ? graph : null;
        return run.solver.color(graph, constraints, this);
    }

    /** Has another solver, such as one that colors edges, solve any graph. Nothing is remembered. */
    public Result solveWith(Solver other, Graph graph, @Nullable ChiRange range) {
        asked = null;
        return range == null ? other.solve(graph, this) : other.solve(graph, range, this);
    }

    /** Has the bounds of the job's own search start from what earlier runs found, and be kept for later ones. */
    public void remember(Graph graph, SharedBounds bounds) {
        asked = graph;
        watch(graph, bounds);
    }

    /** Does work of the job's own. */
    public <T> T within(Function<Budget, T> work) {
        Budget budget = budget(() -> false);
        try {
            return work.apply(budget);
        } finally {
            budget.releaseAll();
        }
    }

    @Override
    public Workers workers() {
        return run.searchers;
    }

    @Override
    public Budget budget(BooleanSupplier aborted) {
        Options options = run.plan.options;
        long limit = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Budget.UNLIMITED);
        long left = limit == Budget.UNLIMITED ? limit : limit - nanos();
        return new Budget(
                left, options.memoryLimit(), run.plan.freeBytes, () -> poll() || aborted.getAsBoolean(), this::now);
    }

    private boolean poll() {
        if (seat != null && !run.cancelled()) {
            seat.poll();
        }
        return run.cancelled();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Not a graph that a solve derives, however like it.
    public void watch(Graph graph, SharedBounds bounds) {
        if (graph == asked) {
            Bounds known = bounds();
            if (known != null) {
                bounds.offer(known.coloring());
                bounds.raise(known.lower());
            }
            latest = bounds;
        }
    }

    @Override
    public void improved(int lower, int upper) {}

    /** Any thread may ask. */
    @Nullable
    Bounds bounds() {
        SharedBounds bounds = latest;
        return bounds == null ? earlier : Bounds.of(bounds);
    }

    /** The time spent so far. */
    public long nanos() {
        return now() - start;
    }

    private long now() {
        return seat == null ? System.nanoTime() : seat.nanoTime();
    }

    Glimpse.Open glimpse() {
        return new Glimpse.Open(reply.source(), reply.index(), bounds(), Duration.ofNanos(System.nanoTime() - began));
    }

    void close() {
        if (seat != null) {
            seat.close();
        }
    }
}
