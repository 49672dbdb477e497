package dev.chi.internal.pipeline;

import dev.chi.Solver;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.process.ChildProcess;
import dev.chi.internal.search.Turns;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link Job}, and what its stages share. The {@link Intake} has workers read blocks, a {@link ChunkTask} answers
 * them, and the {@link Writer}, on the calling thread, passes the deliveries to the {@link Outlet}. The {@link Window} bounds
 * the memory between them.
 *
 * @param <P> a part of the outlet's output
 */
public final class Pipeline<P> {
    /** The memory of a delivery apart from its output. */
    private static final int DELIVERY_BYTES = 1024;

    /** The memory of a copy of a small graph's reply. */
    private static final int REPLY_BYTES = 384;

    final Plan plan;
    final Job<Reply> job;
    final Outlet<Reply, P> outlet;
    final @Nullable Fold fold;
    final Workers workers;
    final Workers searchers;
    final @Nullable Turns turns;
    final Solver solver;

    final Window window;
    final Admission admission;
    final Shelf shelf;
    final Asides<P> asides;
    final Writer<P> writer;
    final Intake<P> intake;
    final SerialTime serial;

    private final @Nullable Packer<P> packer;
    private final Optional<PartFeeds> parts;
    private final Checkpoints<P> checkpoints;
    private final Backlog<P> backlog;
    private final Queue<Lane> lanes = new ConcurrentLinkedQueue<>();
    private final Queue<Lane> freeLanes = new ConcurrentLinkedQueue<>();
    private final LongAdder finished = new LongAdder();
    private volatile boolean cancelled;
    private volatile @Nullable Throwable failure;

    /** Unless the plan has searchers, the workers must be the run's alone. */
    @SuppressWarnings({
        "NullAway.Init", // The stages only keep this object until the run starts.
        "unchecked" // The outlet gets no reply but the job's own.
    })
    public <R extends Reply> Pipeline(Plan settings, Job<R> job, Inputs inputs, Outlet<R, P> outlet, Workers workers)
            throws IOException {
        this.job = (Job<Reply>) job;
        this.outlet = (Outlet<Reply, P>) outlet;
        this.workers = workers;
        plan = settings.with(settings.options);
        plan.keeper = settings.keeper;
        plan.countOnly = job.onlyCounts();
        plan.colorsEdges = job.colorsEdges();
        plan.numbered = job.needsPositions() && !inputs.generated();
        packer = outlet.packer();
        fold = job.newFold();
        searchers = settings.searchers == null ? workers : settings.searchers;
        turns = settings.searchers == null ? new Turns(workers) : null;
        solver = new Solver(plan.options);
        window = new Window(workers.threads(), plan.heap);
        admission = new Admission(workers, plan.heap);
        shelf = new Shelf(spools() && plan.keeper != null ? plan.keeper.directory() : null);
        asides = new Asides<>(this);
        checkpoints = new Checkpoints<>(outlet, plan.keeper, settings.start, fold, inputs.generated());
        backlog = new Backlog<>(this, checkpoints, settings.start, inputs.generated());
        plan.start = backlog.inherit(settings.start);
        Feeds feeds = inputs.feeds(plan, job);
        parts = feeds.parts();
        writer = new Writer<>(this, checkpoints, backlog);
        intake = new Intake<>(this, feeds);
        serial = new SerialTime();
    }

    /**
     * Runs to the end, on the thread that made this object. A cancelled run closes the workers.
     *
     * @throws ChangedInput having written nothing, if the records before the starting mark are not those it was taken from
     */
    public Account execute() throws IOException {
        long started = System.nanoTime();
        boolean complete = false;
        try (solver) {
            try {
                backlog.reviveInherited();
                guard(intake::offer);
                complete = writer.writeUntilEnd();
                serial.print();
            } finally {
                if (!complete) {
                    cancel();
                    workers.close();
                    intake.close();
                }
            }
            writer.finish();
        } finally {
            lanes.forEach(Lane::close);
            writer.close();
        }
        throwFailure();
        return account(complete, Duration.ofNanos(System.nanoTime() - started));
    }

    private void throwFailure() {
        Throwable cause = failure;
        if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
    }

    private Account account(boolean complete, Duration elapsed) {
        Histogram latency = plan.clocks.keepHistogram() ? new Histogram(3) : null;
        boolean sampled = false;
        for (Lane lane : lanes) {
            if (latency != null && lane.latency != null) {
                latency.add(lane.latency);
            }
            sampled |= lane.sampled;
        }
        Account.State state = complete
                ? checkpoints.ended() ? Account.State.INCOMPLETE : Account.State.WHOLE
                : backlog.begun() ? Account.State.CANCELLED : Account.State.NOT_BEGUN;
        Mark end = checkpoints.here();
        long records = end.tally().total() - plan.start.tally().total();
        return new Account(end, records, elapsed, latency, sampled, state, checkpoints.open());
    }

    /** The job's sum over what was written, less what the keeper has drained from it. The caller closes it. */
    public @Nullable Fold fold() {
        return fold;
    }

    public void cancel() {
        cancelled = true;
        admission.clear();
        intake.abort();
        writer.wake();
    }

    public boolean cancelled() {
        return cancelled;
    }

    /** Whether output that must wait goes to disk. */
    boolean spools() {
        return packer != null && plan.ordered();
    }

    Packer<P> packer() {
        return Objects.requireNonNull(packer);
    }

    /** Lets the graphs that are set aside have their turn. The caller holds no lock. */
    void makeWay() {
        if (turns != null) {
            turns.poll();
        }
    }

    /** Does the work, and ends the run if it throws: a slot that it left open would hold up the output for ever. */
    void guard(Runnable work) {
        try {
            work.run();
        } catch (Throwable e) {
            // Not only unchecked ones: a sink or a stream in Kotlin or Scala can throw anything.
            if (failure == null) {
                failure = e;
            }
            cancel();
        }
    }

    /** Does a worker's task, for a strand if that is known, with a lane to itself. */
    void onLane(@Nullable Strand<P> strand, Consumer<Lane> work) {
        guard(() -> {
            Lane lane = freeLanes.poll();
            if (lane == null) {
                lane = new Lane(plan, job);
                lanes.add(lane);
            }
            work.accept(lane);
            freeLanes.add(lane);
        });
        // Counts can wait for the writer's next tick, unless something waits for them.
        if (!plan.countOnly
                || strand == null
                || strand.ended()
                || (intake.cramped() && !workers.hasBacklog())
                || writer.hasPostponed()) {
            writer.wake();
        }
    }

    /** Opens a place in the output directly after {@code slot}. */
    Slot<Delivery<P>> after(Slot<Delivery<P>> slot) {
        return plan.ordered() ? slot.split() : slot;
    }

    /** Hands the writer what became of a chunk. */
    void publish(Chunk<P> done, int records, Product<P> product) {
        outlet.finish(product.part());
        long graphs = product.tally().total();
        long kept = plan.countOnly ? graphs - product.tally().answered() : graphs;
        long input = done.block().weight(done.to() - done.from());
        // A copy of a reply keeps its block, and a coloring that is smaller than its graph.
        long output = packer != null
                ? packer.size(product.part())
                : kept == 0 ? 0 : input + REPLY_BYTES * kept + (records == 1 ? footprint(done) : 0);
        finished.add(graphs);
        boolean tentative = done.strand().piped && product.tally().of(Ending.ERROR) > 0;
        long weight = DELIVERY_BYTES + output + product.bytesBesidePart();
        hand(done, new Delivery<>(records, digest(done), tentative, weight, product, ""));
    }

    private long footprint(Chunk<P> graph) {
        return graph.block().footprint(graph.from(), graph.to());
    }

    /** Lets the output go on past a graph that is set aside. */
    void publishHole(Chunk<P> graph, String aside) {
        hand(graph, new Delivery<>(1, digest(graph), false, DELIVERY_BYTES, null, aside));
        writer.wake();
    }

    void fill(Aside<P> aside, Product<P> product) {
        finished.increment();
        aside.fill(product);
        writer.wake();
    }

    private Digest digest(Chunk<P> chunk) {
        return plan.keeper != null ? Digest.of(chunk.block(), chunk.from(), chunk.to()) : Digest.NONE;
    }

    /** The chunk's weight in the window turns from an estimate into what its delivery holds. */
    private void hand(Chunk<P> done, Delivery<P> delivery) {
        window.addOutput(delivery.weight());
        long estimate = plan.weight(done.block(), delivery.records(), done.to() - done.from());
        done.strand().addWeight(delivery.weight() - estimate);
        writer.accept(done.strand(), done.slot(), delivery);
        intake.roomMade();
    }

    /** Any thread may ask. */
    public Glimpse glimpse() {
        List<Glimpse.Open> open = new ArrayList<>();
        for (Lane lane : lanes) {
            Solving solving = lane.solving;
            if (solving != null) {
                open.add(solving.glimpse());
            }
        }
        open.sort(Comparator.comparing(Glimpse.Open::elapsed).reversed());
        int threads = workers.threads();
        boolean awaited = !intake.ended()
                && !intake.cramped()
                && 2 * (lanes.size() - freeLanes.size()) < threads
                && workers.hasIdle();
        return new Glimpse(
                finished.sum(),
                open,
                parts.map(PartFeeds::done).orElse(0),
                parts.map(PartFeeds::count).orElse(0),
                parts.flatMap(all -> all.timeLeft(ChildProcess.atOnce(threads))),
                awaited);
    }
}
