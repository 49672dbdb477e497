package dev.chi.internal.pipeline;

import dev.chi.Solver;
import dev.chi.batch.Checkpoint;
import dev.chi.batch.Counts;
import dev.chi.batch.InputChangedException;
import dev.chi.batch.Latency;
import dev.chi.batch.Progress;
import dev.chi.batch.Summary;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.search.Workers;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * The pipeline: a reader thread hands blocks to the workers, and the calling thread writes what they finish.
 *
 * <p>A block's weight enters the window when it is read and leaves delivery by delivery as it is written. That bounds the
 * memory, and the run is over when the reader has ended and the window is empty.
 */
public final class Pipeline<P> {
    private static final long WINDOW_BYTES_PER_THREAD = 6 << 20;
    private static final long TICK_NANOS = 100_000_000;

    public final Plan plan;
    final Workers workers;
    final Solver solver;
    public final FindingSink<P> sink;

    private final Thread writer = Thread.currentThread();
    private final Window window;
    private final OrderedSlots<Delivery<P>> ordered;
    private final Queue<Delivery<P>> unordered = new ConcurrentLinkedQueue<>();
    private final Queue<Lane> lanes = new ConcurrentLinkedQueue<>();
    private final Queue<Lane> freeLanes = new ConcurrentLinkedQueue<>();
    private final AtomicLong finished = new AtomicLong();
    private volatile boolean readerEnded;
    private volatile boolean cancelled;
    private volatile @Nullable Throwable failure;

    /** The reader's: the open slot at the end of the chain. */
    private Slot<Delivery<P>> tail = new Slot<>();

    /** The reader's while it passes the starting checkpoint, and from the first delivery on the writer's. */
    private final @Nullable CRC32C digest;

    private final Tally written = new Tally();
    private boolean checkpointsEnded;

    public Pipeline(Plan plan, Workers workers, Solver solver, FindingSink<P> sink) {
        this.plan = plan;
        this.workers = workers;
        this.solver = solver;
        this.sink = sink;
        this.window = new Window(Math.min(
                WINDOW_BYTES_PER_THREAD * workers.threads(),
                Runtime.getRuntime().maxMemory() / 32));
        this.ordered = new OrderedSlots<>(tail);
        this.digest = plan.checkpoints == null ? null : new CRC32C();
    }

    /** Runs to the end, on the thread that made this object. A cancelled run closes the workers. */
    public Summary execute(Feed feed) throws IOException {
        long started = System.nanoTime();
        written.add(plan.start.counts());
        Thread reader = new Thread(() -> read(feed), "chi-reader");
        // It is never joined: after a cancellation it may be stuck in a read from a silent pipe.
        reader.setDaemon(true);
        reader.start();
        boolean complete = false;
        try {
            complete = writeUntilEnd();
        } finally {
            if (!complete) {
                cancel();
                workers.close();
            }
        }
        writeReady();
        sink.flush();
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        Counts counts = written.counts();
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        return new Summary(counts, counts.total() - plan.start.counts().total(), elapsed, latency(), !complete);
    }

    public void cancel() {
        cancelled = true;
        solver.cancel();
        window.close();
        wakeWriter();
    }

    public boolean cancelled() {
        return cancelled;
    }

    void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        cancel();
    }

    Lane leaseLane() {
        Lane lane = freeLanes.poll();
        if (lane == null) {
            lane = new Lane(plan);
            lanes.add(lane);
        }
        return lane;
    }

    void returnLane(Lane lane) {
        freeLanes.add(lane);
    }

    /** Opens a place in the output directly after {@code slot}. */
    Slot<Delivery<P>> after(Slot<Delivery<P>> slot) {
        return plan.ordered() ? slot.split() : slot;
    }

    /** Hands a delivery to the writer, which finds it at its next tick unless it is woken. */
    void publish(Slot<Delivery<P>> slot, Delivery<P> delivery) {
        finished.addAndGet(delivery.tally().total());
        if (plan.ordered()) {
            slot.fill(delivery);
        } else {
            unordered.add(delivery);
        }
    }

    void wakeWriter() {
        LockSupport.unpark(writer);
    }

    public Progress progress() {
        Progress.Solving longest = null;
        for (Lane lane : lanes) {
            Progress.Solving solving = lane.solving();
            if (solving != null && (longest == null || solving.elapsed().compareTo(longest.elapsed()) > 0)) {
                longest = solving;
            }
        }
        return new Progress(finished.get(), Optional.ofNullable(longest));
    }

    private void read(Feed feed) {
        try (feed) {
            long position = 0;
            while (!cancelled) {
                Block block = feed.next();
                if (block == null || !dispatch(block)) {
                    break;
                }
                position += block.count();
            }
            if (!cancelled && position < plan.start.position()) {
                throw new InputChangedException(
                        "the input ends after " + position + " records, but " + plan.start.position() + " were done");
            }
        } catch (Throwable e) {
            fail(e);
        }
        readerEnded = true;
        wakeWriter();
    }

    private boolean dispatch(Block block) throws InterruptedException {
        int done = (int) Math.max(0, Math.min(block.count(), plan.start.position() - block.firstPosition()));
        int from = done == 0 ? 0 : pass(block, done);
        if (done == block.count()) {
            return true;
        }
        if (!window.enter(block.weight(block.count() - done, block.length() - from))) {
            return false;
        }
        Slot<Delivery<P>> slot = tail;
        tail = after(slot);
        workers.execute(new ChunkTask<>(this, new Chunk<>(block, done, from, block.length(), slot)));
        return true;
    }

    /** Digests the block's first records, which an earlier run has done, and returns the offset after them. */
    private int pass(Block block, int records) {
        int to = block.length();
        if (records < block.count()) {
            to = 0;
            for (int record = 0; record < records; record++) {
                to = block.endOfRecord(to);
            }
        }
        if (digest != null) {
            block.digest(digest, 0, to);
            if (block.firstPosition() + records == plan.start.position() && digest.getValue() != plan.start.digest()) {
                throw new InputChangedException("the first " + plan.start.position() + " records are not the same");
            }
        }
        return to;
    }

    /** Returns whether the whole input was done. */
    private boolean writeUntilEnd() throws IOException {
        while (true) {
            writeReady();
            boolean ended = readerEnded && window.isEmpty();
            if (cancelled || writer.isInterrupted()) {
                return false;
            }
            if (ended) {
                return true;
            }
            sink.flush();
            LockSupport.parkNanos(this, TICK_NANOS);
        }
    }

    private void writeReady() throws IOException {
        long flushed = System.nanoTime();
        Delivery<P> delivery;
        while ((delivery = plan.ordered() ? ordered.poll() : unordered.poll()) != null) {
            sink.write(delivery.part());
            written.add(delivery.tally());
            checkpointAfter(delivery);
            window.leave(delivery.weight());
            if (writer.isInterrupted()) {
                cancel();
            }
            if (System.nanoTime() - flushed > TICK_NANOS) {
                sink.flush();
                flushed = System.nanoTime();
            }
        }
    }

    private void checkpointAfter(Delivery<P> delivery) {
        checkpointsEnded |= delivery.cutShort();
        if (plan.checkpoints == null || digest == null || checkpointsEnded) {
            return;
        }
        delivery.block().digest(digest, delivery.from(), delivery.to());
        // A bad last record may be half a line from a killed producer, so it is not final until another follows.
        if (!delivery.tally().hasErrors()) {
            plan.checkpoints.accept(new Checkpoint(delivery.nextPosition(), digest.getValue(), written.counts()));
        }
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
