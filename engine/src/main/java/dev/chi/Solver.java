package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.critical.DeletionSearch;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.edges.ChromaticIndex;
import dev.chi.internal.heuristic.Dsatur;
import dev.chi.internal.proof.text.Scratch;
import dev.chi.internal.search.Budget;
import dev.chi.internal.search.Coloring;
import dev.chi.internal.search.ColoringEngine;
import dev.chi.internal.search.Counters;
import dev.chi.internal.search.LowerBound;
import dev.chi.internal.search.Question;
import dev.chi.internal.search.SharedBounds;
import dev.chi.internal.search.SolveContext;
import dev.chi.internal.search.Supervisor;
import dev.chi.internal.search.Workers;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/**
 * Computes chromatic numbers. Any number of threads may share one solver, and with it its threads and memory limit.
 *
 * <pre>{@code
 * try (Solver solver = new Solver()) {
 *     Result result = solver.solve(Graph.of(3, 0, 1, 1, 2));
 * }
 * }</pre>
 *
 * <p>A solve that reaches a limit, is cancelled, or whose thread is interrupted returns a {@link Status#BOUNDED}
 * result. The interrupt stays set.
 */
public final class Solver implements AutoCloseable {
    private static final BoundListener SILENT = (lower, upper) -> {};
    private static final Duration FOREVER = Duration.ofDays(100 * 365L);

    private final Options options;
    private final ColoringEngine engine;
    private final Workers ownWorkers;
    private final AtomicLong freeBytes;
    private final long limitNanos;
    private final boolean triesFrames;
    private final Set<BoundRelay> running = ConcurrentHashMap.newKeySet();
    private volatile boolean cancelled;
    private volatile boolean closed;

    /** A solver with the {@linkplain Options#defaults() default options}. */
    public Solver() {
        this(Options.defaults());
    }

    /** Threads start only when a graph is hard enough to be split. */
    public Solver(Options options) {
        this.options = options;
        this.engine = options.edges() ? new ChromaticIndex(Engines.of(options)) : Engines.of(options);
        this.ownWorkers = new Workers(options.threads());
        this.freeBytes = new AtomicLong(options.memoryLimit());
        Duration limit = options.timeLimit().orElse(FOREVER);
        this.limitNanos = limit.compareTo(FOREVER) >= 0 ? Budget.UNLIMITED : limit.toNanos();
        this.triesFrames = FrameResults.suit(options, limitNanos);
    }

    /** The options that it was made with. */
    public Options options() {
        return options;
    }

    /**
     * Finds the chromatic number and a coloring.
     *
     * @throws CheckFailedException if the result does not hold in the graph
     */
    public Result solve(Graph graph) {
        return solve(graph, Question.EXACT, SILENT);
    }

    /** As {@link #solve(Graph)}, and reports each improvement of the bounds. */
    public Result solve(Graph graph, BoundListener listener) {
        return solve(graph, Question.EXACT, listener);
    }

    /** Stops as soon as the bounds show whether the chromatic number is in the range, so they need not meet. */
    public Result solve(Graph graph, ChiRange range) {
        return solve(graph, range, SILENT);
    }

    /** As {@link #solve(Graph, ChiRange)}, and reports each improvement of the bounds. */
    public Result solve(Graph graph, ChiRange range, BoundListener listener) {
        return solve(graph, Question.between(range.min(), range.max()), listener);
    }

    /** Finds whether the graph is in the range and critical. The time limit covers all of its deletions together. The result has no certificate or explanation. */
    public Criticality criticality(Graph graph, Deletion deletion, ChiRange range, BoundListener listener) {
        Verdict[] verdict = {Verdict.UNKNOWN};
        ColoringEngine deleting = (whole, search) -> verdict[0] = DeletionSearch.decide(
                engine,
                search,
                whole,
                deletion == Deletion.EDGE,
                (rest, coloring) -> ResultCheck.check(rest, options.edges(), coloring));
        Result result = solve(graph, deleting, Question.between(range.min(), range.max()), listener);
        return new Criticality(
                verdict[0] == Verdict.UNKNOWN ? Optional.empty() : Optional.of(verdict[0] == Verdict.YES), result);
    }

    /**
     * Colors the vertices under constraints, or finds a small part of the graph that makes this impossible.
     *
     * @throws IllegalArgumentException if a list belongs to no vertex of the graph
     * @throws IllegalStateException if the solver's options ask for edge colorings
     */
    public Assignment color(Graph graph, Constraints constraints) {
        return color(graph, constraints, SILENT);
    }

    /** As {@link #color(Graph, Constraints)}, and reports the bounds of each search that it makes. */
    public Assignment color(Graph graph, Constraints constraints, BoundListener listener) {
        if (options.edges()) {
            throw new IllegalStateException("constraints apply to vertices, but this solver colors edges");
        }
        // One supervisor for all searches keeps them to one time limit.
        BoundListener shared = listener instanceof Supervisor ? listener : new Alone(listener);
        ConstrainedSolve constrained = new ConstrainedSolve(engine, constraints);
        Question nothing = Question.between(0, Integer.MAX_VALUE);
        if (constraints.colors().isPresent()) {
            solve(graph, constrained, nothing, shared);
            if (options.certificates()) {
                constrained.certify(graph, (plain, range) -> solve(plain, range, shared));
            }
        } else {
            Result fewest = solve(graph, listener);
            constrained.adopt(fewest);
            if (constraints.balance() && fewest.status() == Status.OPTIMAL) {
                solve(graph, constrained::balance, nothing, shared);
            }
        }
        return constrained.answer(graph);
    }

    @SuppressWarnings("ReferenceEquality") // Only this very listener is known to hear nothing.
    private Result solve(Graph graph, Question question, BoundListener listener) {
        boolean undisturbed =
                listener == SILENT && !cancelled && !Thread.currentThread().isInterrupted();
        Result quick = triesFrames && undisturbed ? FrameResults.of(graph, question, options) : null;
        if (quick != null) {
            return quick;
        }
        boolean justified = options.certificates() || options.explanations();
        return solve(graph, engine, question, listener, justified);
    }

    private Result solve(Graph graph, ColoringEngine method, Question question, BoundListener listener) {
        return solve(graph, method, question, listener, false);
    }

    /** A batch's listener is also the solve's supervisor, and so brings the batch's pool and limits. */
    private Result solve(
            Graph graph, ColoringEngine method, Question question, BoundListener listener, boolean justified) {
        Supervisor supervisor = listener instanceof Supervisor batch ? batch : new Alone(listener);
        Budget time = justified ? supervisor.budget(() -> false) : null;
        Justification justification =
                time == null ? null : new Justification(graph, options, time.remainingNanos(), time::nanoTime);
        BoundRelay relay =
                new BoundRelay(options.edges() ? (int) graph.size() : graph.order(), question, listener, justification);
        // A solve announces itself before it looks at closed, so close() either waits for it or turns it away.
        running.add(relay);
        try {
            if (closed) {
                throw new IllegalStateException("the solver is closed");
            }
            return search(graph, method, relay, supervisor);
        } catch (RuntimeException | Error thrown) {
            if (justification != null) {
                justification.abandon();
            }
            throw thrown;
        } finally {
            leave(relay);
        }
    }

    private Result search(Graph graph, ColoringEngine method, BoundRelay relay, Supervisor supervisor) {
        Thread caller = Thread.currentThread();
        Justification justification = relay.justification();
        BooleanSupplier aborted = () -> cancelled || relay.failed() || caller.isInterrupted();
        Budget budget = supervisor.budget(
                justification == null ? aborted : () -> aborted.getAsBoolean() || justification.due());
        SharedBounds bounds = relay.bounds();
        supervisor.watch(graph, bounds);
        Counters counters = new Counters();
        Workers workers = supervisor.workers();
        Scratch scratch = justification == null ? null : justification.scratch();
        SolveContext search = new SolveContext(
                bounds, budget, workers, counters, options.seed(), false, scratch, options.deterministic());
        try {
            workers.runHere(() -> method.solve(graph, search));
        } finally {
            budget.releaseAll();
        }
        if (!bounds.settled() && !options.edges()) {
            addCheapBounds(graph, bounds);
        }
        relay.throwFailure();
        LowerBound lower = bounds.lowerBound();
        Coloring coloring = bounds.coloring();
        ResultCheck.check(graph, options.edges(), lower, coloring);
        Stats stats = new Stats(counters.nodes(), counters.maxDepth(), counters.tasks(), counters.storageWords());
        Result[] result = {new Result(lower, coloring, stats)};
        if (justification != null) {
            Budget rest = supervisor.budget(aborted);
            SolveContext after = new SolveContext(
                    bounds, rest, workers, new Counters(), options.seed(), false, scratch, options.deterministic());
            try {
                workers.runHere(() -> result[0] = justification.complete(result[0], lower, after));
            } finally {
                rest.releaseAll();
            }
        }
        return result[0];
    }

    /** Supervises a solve that is no part of a batch, with the solver's own threads and limits. */
    private final class Alone implements Supervisor, BoundListener {
        private final BoundListener listener;
        private final long start = limitNanos == Budget.UNLIMITED ? 0 : System.nanoTime();

        Alone(BoundListener listener) {
            this.listener = listener;
        }

        @Override
        public void improved(int lower, int upper) {
            listener.improved(lower, upper);
        }

        @Override
        public Workers workers() {
            return ownWorkers;
        }

        @Override
        public Budget budget(BooleanSupplier aborted) {
            long left = limitNanos == Budget.UNLIMITED ? limitNanos : limitNanos - (System.nanoTime() - start);
            return new Budget(left, options.memoryLimit(), freeBytes, aborted);
        }

        @Override
        public void watch(Graph graph, SharedBounds bounds) {}
    }

    /** An engine that was stopped before its first bounds still owes the user some. */
    private static void addCheapBounds(Graph graph, SharedBounds bounds) {
        if (bounds.upper() == graph.order()) {
            bounds.offer(Dsatur.color(graph));
        }
        for (int v = 0; v < graph.order() && bounds.lower() < 2; v++) {
            if (graph.degree(v) > 0) {
                bounds.raise(LowerBound.ofClique(new int[] {v, graph.neighbor(v, 0)}));
            }
        }
    }

    /** Makes every running and later solve return at once with the bounds that it has. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Cancels running solves, and waits until they have freed their memory and the solver's threads have ended. A
     * listener's own solve cannot end before the listener returns, so called from there it does not wait.
     */
    @Override
    public void close() {
        closed = true;
        cancel();
        if (!calledByListener()) {
            awaitSolves();
            ownWorkers.close();
        }
    }

    private boolean calledByListener() {
        for (BoundRelay relay : running) {
            if (relay.reportingOnThisThread()) {
                return true;
            }
        }
        return false;
    }

    private void awaitSolves() {
        boolean interrupted = false;
        synchronized (running) {
            while (!running.isEmpty()) {
                try {
                    running.wait();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The last solve to leave a closed solver ends its threads, in case a listener closed it. */
    private void leave(BoundRelay relay) {
        running.remove(relay);
        if (closed && running.isEmpty()) {
            synchronized (running) {
                running.notifyAll();
            }
            ownWorkers.close();
        }
    }
}
