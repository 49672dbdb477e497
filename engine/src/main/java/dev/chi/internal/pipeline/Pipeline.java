package dev.chi.internal.pipeline;

import dev.chi.Solver;
import dev.chi.batch.Counts;
import dev.chi.batch.InputProgress;
import dev.chi.batch.Latency;
import dev.chi.batch.Progress;
import dev.chi.batch.SpoolingSink;
import dev.chi.batch.Summary;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * One run, and what its stages share. The {@link Intake} has workers read blocks, a {@link ChunkTask} solves them, and the
 * {@link Writer}, on the calling thread, passes the deliveries to the sink. The {@link Window} bounds the memory between them.
 */
public final class Pipeline<P> {
    /** The memory of a delivery apart from its output. */
    private static final int DELIVERY_BYTES = 1024;

    /** The memory of a copy of a small graph's outcome. */
    private static final int OUTCOME_BYTES = 384;

    final Plan plan;
    final Workers workers;
    final Solver solver;
    final FindingSink<P> sink;
    final Window window;
    final Admission admission;
    final Writer<P> writer;
    final Intake<P> intake;
    final SerialTime serial;

    private final Optional<PartFeeds> parts;
    private final Checkpoints checkpoints;
    private final Queue<Lane> lanes = new ConcurrentLinkedQueue<>();
    private final Queue<Lane> freeLanes = new ConcurrentLinkedQueue<>();
    private final LongAdder finished = new LongAdder();
    private volatile boolean cancelled;
    private volatile @Nullable Throwable failure;

    public Pipeline(Plan plan, Feeds inputs, Workers workers, Solver solver, FindingSink<P> sink) {
        this(plan, inputs, workers, solver, sink, Runtime.getRuntime().maxMemory());
    }

    /** Shares out a heap of the given size. */
    @SuppressWarnings("NullAway.Init") // The writer and the intake only keep this object until the run starts.
    public Pipeline(Plan plan, Feeds inputs, Workers workers, Solver solver, FindingSink<P> sink, long heap) {
        this.plan = plan;
        this.workers = workers;
        this.solver = solver;
        this.sink = sink;
        parts = inputs.parts();
        checkpoints = new Checkpoints(plan, parts.isPresent());
        window = new Window(workers.threads(), heap);
        admission = new Admission(workers, heap);
        writer = new Writer<>(this, checkpoints);
        intake = new Intake<>(this, inputs, heap);
        serial = new SerialTime();
    }

    /** Runs to the end, on the thread that made this object. A cancelled run closes the workers. */
    public Summary execute() throws IOException {
        long started = System.nanoTime();
        boolean complete = false;
        try {
            try {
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
            writer.writeReady();
        } finally {
            writer.close();
        }
        sink.flush();
        throwFailure();
        Counts counts = checkpoints.counts();
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        return new Summary(counts, counts.total() - plan.start.counts().total(), elapsed, latency(), !complete);
    }

    private void throwFailure() {
        Throwable cause = failure;
        if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        }
    }

    public void cancel() {
        cancelled = true;
        solver.cancel();
        admission.clear();
        intake.abort();
        writer.wake();
    }

    public boolean cancelled() {
        return cancelled;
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

    /** Does a worker's task for a strand, with a lane to itself. */
    void onLane(Strand<P> strand, Consumer<Lane> work) {
        guard(() -> {
            Lane lane = freeLanes.poll();
            if (lane == null) {
                lane = new Lane(plan);
                lanes.add(lane);
            }
            work.accept(lane);
            freeLanes.add(lane);
        });
        // Counts can wait for the writer's next tick, unless something waits for them.
        if (!plan.countOnly || strand.ended() || (intake.cramped() && !workers.hasBacklog()) || writer.hasPostponed()) {
            writer.wake();
        }
    }

    /** Opens a place in the output directly after {@code slot}. */
    Slot<Delivery<P>> after(Slot<Delivery<P>> slot) {
        return plan.ordered() ? slot.split() : slot;
    }

    /**
     * Hands the writer what became of a chunk. Its weight in the window turns from an estimate into what the output holds.
     *
     * @param coloringBytes the size of the colorings of large graphs, which a sink may have kept
     */
    void publish(Chunk<P> done, int records, P part, Tally tally, long coloringBytes) {
        int length = done.to() - done.from();
        SpoolingSink<P> sized = sink.spooling();
        long graphs = tally.total();
        long kept = plan.countOnly ? tally.unanswered() : graphs;
        long weight = DELIVERY_BYTES
                + (sized != null
                        ? sized.size(part)
                        : kept == 0 ? 0 : done.block().weight(length) + OUTCOME_BYTES * kept + coloringBytes);
        Digest digest = checkpoints.needDigests() ? Digest.of(done.block(), done.from(), done.to()) : Digest.NONE;
        finished.add(graphs);
        window.addOutput(weight);
        done.strand().addWeight(weight - plan.weight(done.block(), records, length));
        writer.accept(done.strand(), done.slot(), new Delivery<>(part, tally, records, digest, weight, cancelled));
        intake.roomMade();
    }

    public Progress progress() {
        Progress.Solving longest = null;
        for (Lane lane : lanes) {
            Progress.Solving solving = lane.solving();
            if (solving != null && (longest == null || solving.elapsed().compareTo(longest.elapsed()) > 0)) {
                longest = solving;
            }
        }
        return new Progress(finished.sum(), Optional.ofNullable(longest));
    }

    public InputProgress inputProgress() {
        int threads = workers.threads();
        boolean awaited = !intake.ended()
                && !intake.cramped()
                && 2 * (lanes.size() - freeLanes.size()) < threads
                && workers.hasIdle();
        return new InputProgress(
                parts.map(PartFeeds::done).orElse(0),
                parts.map(PartFeeds::count).orElse(0),
                parts.flatMap(all -> all.timeLeft(threads)),
                awaited);
    }

    private Optional<Latency> latency() {
        if (!plan.keepsHistogram()) {
            return Optional.empty();
        }
        Histogram all = new Histogram(3);
        boolean sampled = false;
        for (Lane lane : lanes) {
            if (lane.latency != null) {
                all.add(lane.latency);
            }
            sampled |= lane.everSampled;
        }
        return Optional.of(new Latency(all, sampled));
    }
}
