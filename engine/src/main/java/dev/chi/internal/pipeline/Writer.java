package dev.chi.internal.pipeline;

import dev.chi.internal.pipeline.OrderedSlots.Slot;
import java.io.IOException;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Passes deliveries to the backlog, and so to the outlet, strand by strand, on the thread that made this object. Other threads hand them in, and may
 * ask what is due.
 */
final class Writer<P> {
    private static final long TICK_NANOS = 100_000_000;
    private static final long KEEP_NANOS = 1_000_000_000;

    /** While the outlet is the bottleneck, this many parts for each thread may wait on disk. */
    private static final int PARTS_AHEAD = 4;

    private final Pipeline<P> run;
    private final Checkpoints<P> checkpoints;
    private final Backlog<P> backlog;
    private final Thread thread = Thread.currentThread();
    private final Queue<Strand<P>> strands = new ConcurrentLinkedQueue<>();
    private final AtomicInteger unwritten = new AtomicInteger();
    private final Queue<Loose<P>> unordered = new ConcurrentLinkedQueue<>();

    /** Chunks that were put off because too much output waits. */
    private final Queue<Chunk<P>> postponed = new ConcurrentLinkedQueue<>();

    private volatile boolean idle;
    private long flushed = System.nanoTime();
    private long kept = flushed;
    private int inputs;

    /** An interrupt would close the files that are written, so it is set again only at the end. */
    private boolean interrupted;

    private record Loose<P>(Strand<P> strand, Delivery<P> delivery) {}

    Writer(Pipeline<P> run, Checkpoints<P> checkpoints, Backlog<P> backlog) {
        this.run = run;
        this.checkpoints = checkpoints;
        this.backlog = backlog;
    }

    /** Gives the next input its place in the output. The intake holds its lock. */
    Strand<P> newStrand(Feed feed) {
        int number = feed instanceof PartFeed part ? part.part : run.plan.firstInput + inputs++;
        Spool<P> spool = run.spools() && feed instanceof PartFeed
                ? Spool.whole(run.shelf, PartFeed.spoolName(number), run.packer())
                : null;
        Strand<P> strand = new Strand<>(run, number, spool);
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
        return strands.isEmpty() || (run.window.hasRoom(bytes) && (idle || unwritten.get() < PARTS_AHEAD * atOnce));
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
            if (inputEnded) {
                backlog.begin();
            }
            writeReady();
            if (run.cancelled()) {
                return false;
            }
            if (inputEnded && strands.isEmpty() && backlog.isEmpty()) {
                return true;
            }
            flush();
            idle = true;
            run.intake.roomMade();
            LockSupport.parkNanos(this, TICK_NANOS);
            idle = false;
        }
    }

    void writeReady() throws IOException {
        tick();
        backlog.writeReady();
        for (Loose<P> loose; (loose = unordered.poll()) != null; ) {
            write(loose.strand, loose.delivery);
        }
        for (Strand<P> due; (due = strands.peek()) != null; ) {
            // Asked first, so that a finished strand's spool is read to its end below.
            boolean whole = due.whole();
            boolean wrote = false;
            for (Delivery<P> delivery; !backlog.stalled() && (delivery = due.poll()) != null; wrote = true) {
                write(due, delivery);
            }
            if (backlog.stalled()) {
                due.handBack();
                return;
            } else if (whole) {
                checkpoints.afterInput(due.failed());
                due.close(checkpoints::discardAfterLast);
                strands.remove();
                unwritten.decrementAndGet();
                run.intake.roomMade();
            } else if (!wrote && !due.whole()) {
                return;
            }
        }
    }

    private void write(Strand<P> strand, Delivery<P> delivery) throws IOException {
        backlog.add(delivery);
        strand.release(delivery);
        run.intake.roomMade();
        tick();
    }

    /** Does what must not wait while there is much to write. */
    void tick() throws IOException {
        if (Thread.interrupted()) {
            interrupted = true;
            run.cancel();
        }
        if (System.nanoTime() - flushed > TICK_NANOS) {
            flush();
        }
    }

    private void flush() throws IOException {
        run.asides.keep(false);
        if (run.shelf.keeps() && System.nanoTime() - kept > KEEP_NANOS) {
            keepParts();
        }
        backlog.flush();
        run.outlet.flush();
        flushed = System.nanoTime();
        resumePostponed();
    }

    private void keepParts() throws IOException {
        for (Strand<P> strand : strands) {
            strand.keep();
        }
        kept = System.nanoTime();
    }

    /** A chunk that some output waits for goes on in any case, and the others once the output has shrunk. */
    private void resumePostponed() {
        boolean all = !run.window.holdsTooMuchOutput();
        for (Iterator<Chunk<P>> chunks = postponed.iterator(); chunks.hasNext() && !run.cancelled(); ) {
            Chunk<P> chunk = chunks.next();
            boolean awaited = chunk.strand().awaits(chunk.slot(), isDue(chunk.strand()));
            if (awaited || all) {
                chunks.remove();
                run.workers.execute(new ChunkTask<>(run, chunk, awaited));
            }
        }
    }

    /** Writes what the workers have left, once they have ended, and keeps what must still wait. */
    void finish() throws IOException {
        writeReady();
        run.asides.keep(true);
        keepParts();
        backlog.flush();
        run.outlet.flush();
    }

    /** Removes the spools that no later run needs. */
    void close() {
        for (Strand<P> strand : strands) {
            strand.close(path -> {});
        }
        backlog.close();
        run.asides.close();
        run.shelf.close();
        if (interrupted) {
            thread.interrupt();
        }
    }
}
