package dev.chi.internal.pipeline;

import dev.chi.batch.SpoolingSink;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.io.IOException;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Passes deliveries to the sink, strand by strand, on the thread that made this object. Other threads hand them in, and may
 * ask what is due.
 */
final class Writer<P> {
    private static final long TICK_NANOS = 100_000_000;

    /** While the sink is the bottleneck, this many parts for each thread may wait on disk. */
    private static final int PARTS_AHEAD = 4;

    private static final int OPEN_SPOOLS = 512;

    private final Pipeline<P> run;
    private final Checkpoints checkpoints;
    private final Thread thread = Thread.currentThread();
    private final Queue<Strand<P>> strands = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unwritten = new AtomicInteger();
    private final Queue<Loose<P>> unordered = new ConcurrentLinkedQueue<>();

    /** Chunks that were put off because too much output waits. */
    private final Queue<Chunk<P>> postponed = new ConcurrentLinkedQueue<>();

    /** Each temporary spool holds a file open. */
    private volatile int waitingLimit = Integer.MAX_VALUE;

    private volatile boolean idle;
    private long flushed = System.nanoTime();

    private record Loose<P>(Strand<P> strand, Delivery<P> delivery) {}

    Writer(Pipeline<P> run, Checkpoints checkpoints) {
        this.run = run;
        this.checkpoints = checkpoints;
    }

    /** Gives the next input its place in the output. */
    Strand<P> newStrand(Feed feed) {
        SpoolingSink<P> sink = run.sink.spooling();
        Spool spool = sink != null && run.plan.ordered() && feed instanceof PartFeed part ? part.spool() : null;
        if (spool != null && !spool.keeps()) {
            waitingLimit = OPEN_SPOOLS;
        }
        Strand<P> strand = new Strand<>(run.window, spool, sink);
        unwritten.incrementAndGet();
        strands.add(strand);
        return strand;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isDue(Strand<P> strand) {
        return strands.peek() == strand;
    }

    /** Whether another input may be opened. Spooled output takes no room in the window, so it needs a bound of its own. */
    boolean hasRoomForInput(long bytes, int atOnce) {
        return strands.isEmpty()
                || (run.window.hasRoom(bytes)
                        && unwritten.get() < Math.max(PARTS_AHEAD * atOnce, idle ? waitingLimit : 0));
    }

    /** Takes a delivery from a worker. It is found at the next tick unless the writer is woken. */
    void accept(Strand<P> strand, Slot<Delivery<P>> slot, Delivery<P> delivery) {
        if (run.plan.ordered()) {
            slot.fill(delivery);
            strand.collect();
        } else {
            unordered.add(new Loose<>(strand, delivery));
        }
    }

    void postpone(Chunk<P> chunk) {
        postponed.add(chunk);
        wake();
    }

    boolean hasPostponed() {
        return !postponed.isEmpty();
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    /** Returns whether the whole input was done. */
    boolean writeUntilEnd() throws IOException {
        while (true) {
            boolean inputEnded = run.intake.ended();
            writeReady();
            if (run.cancelled() || thread.isInterrupted()) {
                return false;
            }
            if (inputEnded && strands.isEmpty()) {
                return true;
            }
            flush();
            resumePostponed();
            idle = true;
            run.intake.roomMade();
            // Asking also wakes a worker that has missed its task.
            run.workers.hasIdle();
            LockSupport.parkNanos(this, TICK_NANOS);
            idle = false;
        }
    }

    void writeReady() throws IOException {
        for (Loose<P> loose; (loose = unordered.poll()) != null; ) {
            write(loose.strand, loose.delivery);
        }
        for (Strand<P> due; (due = strands.peek()) != null && due.takeOver(checkpoints.ended()); ) {
            // Asked first, so that a finished strand's spool is read to its end below.
            boolean finished = due.finished();
            boolean wrote = false;
            for (Delivery<P> delivery; (delivery = due.poll()) != null; wrote = true) {
                write(due, delivery);
            }
            if (finished) {
                checkpoints.afterInput(due.failed());
                due.close(checkpoints.ended());
                strands.remove();
                unwritten.decrementAndGet();
                run.intake.roomMade();
            } else if (!wrote && !due.finished()) {
                return;
            }
        }
    }

    private void write(Strand<P> strand, Delivery<P> delivery) throws IOException {
        run.sink.write(delivery.part());
        checkpoints.after(delivery, strand.piped);
        strand.release(delivery);
        run.intake.roomMade();
        if (thread.isInterrupted()) {
            run.cancel();
        }
        if (System.nanoTime() - flushed > TICK_NANOS) {
            flush();
            resumePostponed();
        }
    }

    private void flush() throws IOException {
        run.sink.flush();
        flushed = System.nanoTime();
    }

    /** The chunk that the output waits for goes on in any case, and the others once the output has shrunk. */
    private void resumePostponed() {
        Strand<P> due = strands.peek();
        boolean all = !run.window.holdsTooMuchOutput();
        for (Iterator<Chunk<P>> chunks = postponed.iterator(); chunks.hasNext() && !run.cancelled(); ) {
            Chunk<P> chunk = chunks.next();
            boolean awaited = due != null && due.awaits(chunk.slot());
            if (awaited || all) {
                chunks.remove();
                run.workers.execute(new ChunkTask<>(run, chunk, awaited));
            }
        }
    }

    /** Removes the spools of what was not written. */
    void close() {
        for (Strand<P> strand : strands) {
            strand.close(true);
        }
    }
}
