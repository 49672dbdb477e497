package dev.chi.internal.pipeline;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Works through a chunk on one worker.
 *
 * <p>Before a graph that may take long, the rest of the chunk is put on offer, and it is taken back afterwards unless
 * another worker came for it. One queued ticket serves any number of offers, so a long run of graphs that only might
 * have been hard costs no task each.
 */
final class ChunkTask<P> implements Runnable {
    private final Pipeline<P> run;
    private final Strand<P> strand;
    private final AtomicReference<@Nullable Chunk<P>> waiting;
    private final AtomicBoolean ticketQueued = new AtomicBoolean();

    /** Whether the output waits for the first of this work, which therefore must not be put off. */
    private boolean urgent;

    ChunkTask(Pipeline<P> run, Chunk<P> chunk) {
        this(run, chunk, false);
    }

    ChunkTask(Pipeline<P> run, Chunk<P> chunk, boolean urgent) {
        this.run = run;
        this.strand = chunk.strand();
        this.waiting = new AtomicReference<>(chunk);
        this.urgent = urgent;
    }

    @Override
    public void run() {
        run.onLane(strand, this::work);
    }

    private void work(Lane lane) {
        Chunk<P> chunk;
        while (!run.cancelled() && (chunk = waiting.getAndSet(null)) != null) {
            if (!urgent && run.window.holdsTooMuchOutput()) {
                run.writer.postpone(chunk);
            } else {
                new ChunkCursor<>(run, this, lane, chunk).advance();
            }
            urgent = false;
            run.makeWay();
        }
    }

    /** Leaves {@code rest} to whichever worker is free first, this one included. */
    void offer(Chunk<P> rest) {
        waiting.set(rest);
        if (run.workers.threads() > 1) {
            release();
        }
    }

    /** Sees to it that another thread comes for what is on offer. */
    void release() {
        if (waiting.get() != null && !ticketQueued.getAndSet(true)) {
            run.workers.execute(this::takeOffer);
        }
    }

    private void takeOffer() {
        ticketQueued.set(false);
        Chunk<P> rest = waiting.getAndSet(null);
        if (rest != null) {
            new ChunkTask<>(run, rest).run();
        }
    }
}
