package dev.chi.internal.pipeline;

import dev.chi.CheckFailedException;
import dev.chi.format.Entry;
import dev.chi.internal.io.bytes.BadInput;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.search.Stored;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one record and gives it to the job's full path, once the heap has room for it. If memory runs out all the same, others
 * may be to blame, so the graph is tried again alone before it is called an error.
 *
 * <p>A graph that takes long is set aside: a hole goes into its slot, so that the output behind it can go to disk, and its
 * product later goes to its {@link Aside}.
 */
final class GraphTask<P> {
    /** The memory of a solve over that of its graph: the decoder's edges, and the copies that reductions make. */
    private static final int COPIES = 5;

    private final Pipeline<P> run;
    private final Block block;
    private final int input;
    private final int record;
    private final int from;
    private final int to;

    /** Both are null for a graph that an earlier run set aside. */
    private final @Nullable Chunk<P> chunk;

    private final @Nullable ChunkTask<P> rest;
    private final long spentNanos;
    private P part;
    private long claim;
    private @Nullable Reply found;
    private Entry.@Nullable Parsed entry;
    private @Nullable Bounds bounds;

    /** Set by any thread of the solve, before the solve is closed. */
    private volatile @Nullable Aside<P> aside;

    /** Whether its claim has passed from the admission to the asides. Set like {@link #aside}. */
    private volatile boolean claimsAside;

    private volatile @Nullable Solving solving;

    /**
     * @param chunk one record
     * @param rest has the records after it on offer
     * @param part empty, for the output
     * @param spentNanos what the fast path has spent on the record in vain
     */
    GraphTask(Pipeline<P> run, Chunk<P> chunk, ChunkTask<P> rest, P part, long spentNanos) {
        this.run = run;
        this.chunk = chunk;
        this.rest = rest;
        this.part = part;
        this.spentNanos = spentNanos;
        block = chunk.block();
        input = block instanceof OpenGraph open ? open.input() : chunk.strand().input;
        record = chunk.record();
        from = chunk.from();
        to = chunk.to();
        claim = COPIES * block.footprint(from, to);
    }

    /** Goes on with a graph that an earlier run set aside. */
    GraphTask(Pipeline<P> run, Aside<P> aside, OpenGraph graph) {
        this.run = run;
        this.aside = aside;
        chunk = null;
        rest = null;
        part = run.outlet.newPart();
        spentNanos = 0;
        block = graph;
        input = graph.input();
        record = 0;
        from = 0;
        to = 1;
        claim = COPIES * block.footprint(from, to);
    }

    /** Does the work on this lane now, or on any lane later. */
    void start(Lane lane) {
        if (run.admission.enter(claim, () -> run.onLane(null, this::finish))) {
            finish(lane);
        }
    }

    /** Even a cancelled run fills a hole, with the bounds that are known, so that the output goes on past it. */
    private void finish(Lane lane) {
        boolean delivered;
        try {
            if (found == null && (aside != null || !run.cancelled())) {
                found = attempt(lane);
            }
            delivered = found != null && deliver(found);
        } finally {
            if (claimsAside) {
                claimsAside = false;
                run.asides.release(claim);
            } else {
                run.admission.leave(claim);
            }
        }
        if (!delivered && !run.cancelled()) {
            claim = Admission.ALONE;
            start(lane);
        }
    }

    /** Returns null if the graph should be tried alone. */
    private @Nullable Reply attempt(Lane lane) {
        Reply reply = newReply();
        try {
            long started = System.nanoTime();
            Entry decoded = block.decode(record, from, to);
            if (decoded instanceof Entry.Parsed parsed) {
                answer(reply, parsed, spentNanos + System.nanoTime() - started, lane);
                return reply;
            }
            return failure(((Entry.Malformed) decoded).message(), false);
        } catch (OutOfMemoryError e) {
            if (claim != Admission.ALONE) {
                forgetGraph();
                return null;
            }
            Entry.Malformed tooLarge = BadInput.outOfMemory().toEntry(block.source(), block.line(record));
            return failure(tooLarge.message(), false);
        } catch (CheckFailedException e) {
            return failure(reply.place() + ": a result failed its check and was withheld: " + e.getMessage(), true);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return failure(reply.place() + ": the solver failed: " + e, true);
        }
    }

    /** Any number of tasks may wait to be tried alone, and they have no claim on the heap meanwhile. */
    private void forgetGraph() {
        entry = null;
        solving = null;
        if (aside != null) {
            aside.unfollow();
        }
    }

    private Reply newReply() {
        Reply reply = run.job.newReply();
        reply.locate(block, input, record, from, to);
        return reply;
    }

    private Reply failure(String message, boolean fault) {
        Reply reply = newReply();
        reply.fail(message, fault);
        return reply;
    }

    private void answer(Reply reply, Entry.Parsed parsed, long earlierNanos, Lane lane) {
        entry = parsed;
        if (bounds == null) {
            Bounds saved = run.asides.earlierBounds(input, reply.index(), parsed.graph());
            bounds = saved == null && block instanceof OpenGraph open ? open.bounds() : saved;
        }
        Solving work = new Solving(run, reply, bounds, () -> run.guard(this::makeWay));
        solving = work;
        lane.solving = work;
        Aside<P> revived = aside;
        if (revived != null) {
            revived.follow(asOpenGraph(certifiedBefore()), work);
        }
        try {
            run.job.answer(reply, parsed.graph(), work);
        } finally {
            work.close();
            lane.solving = null;
            bounds = work.bounds();
        }
        if (run.plan.clocks != Clocks.NONE && !reply.failed()) {
            reply.setNanos(earlierNanos + work.nanos());
            lane.recordLatency(reply.nanos(), 1);
        }
    }

    private void makeWay() {
        if (run.spools()) {
            setAside();
        }
        if (run.asides.claim(claim)) {
            claimsAside = true;
            run.admission.leave(claim);
        }
        if (rest != null) {
            rest.release();
        }
    }

    private void setAside() {
        if (aside == null && chunk != null && solving != null) {
            Aside<P> made = run.asides.add(asOpenGraph(certifiedBefore()), solving);
            aside = made;
            run.publishHole(chunk, made.name);
        }
    }

    private int certifiedBefore() {
        return block instanceof OpenGraph open ? open.certified() : -1;
    }

    private OpenGraph asOpenGraph(int certified) {
        long index = block.firstIndex() + record;
        return new OpenGraph(block.source(), input, index, Objects.requireNonNull(entry), block.colorLists(), null)
                .with(bounds, certified);
    }

    /** Returns false if the outlet should be tried again, alone. */
    private boolean deliver(Reply reply) {
        boolean cutShort = run.cancelled() && solving != null;
        if (cutShort) {
            reply.interrupt();
        }
        if (!run.plan.countOnly || !reply.answered()) {
            try {
                run.outlet.add(part, reply);
            } catch (OutOfMemoryError e) {
                if (claim == Admission.ALONE) {
                    throw e;
                }
                part = run.outlet.newPart();
                return false;
            }
        }
        Tally tally = reply.tally();
        byte[] folded = run.fold == null || reply.failed() ? Product.NO_PIECES : Stored.bytes(reply::fold);
        LeftOpen open = tally.open() > 0 ? LeftOpen.of(asOpenGraph(reply.certified()), run.plan.keeper != null) : null;
        Product<P> product = new Product<>(part, tally, folded, open, cutShort);
        if (cutShort && run.shelf.keeps()) {
            setAside();
        }
        if (aside != null) {
            run.fill(aside, product);
        } else if (chunk != null) {
            run.publish(chunk, 1, product);
        }
        return true;
    }
}
