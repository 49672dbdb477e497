package dev.chi.internal.pipeline;

import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.search.Stored;

/**
 * Answers the records of a chunk, up to and including the first that needs the job's full path.
 *
 * <p>Small graphs take the fast path, a slice at a time. Between slices the cursor publishes what it has, and gives half of
 * what is left to an idle worker. If the run is cancelled, the slot of the unanswered records stays open, which is where the
 * output ends.
 */
final class ChunkCursor<P> extends Slice {
    private static final int DELIVERY_RECORDS = 4096;
    private static final int FEW_THREADS = 16;
    private static final long DELIVERY_NANOS = 100_000_000;

    /** A chunk that is over sooner than this is not worth the scan that splits it. */
    private static final long SPLIT_AFTER_NANOS = 2_000_000;

    private final Pipeline<P> run;
    private final Outlet<Reply, P> outlet;
    private final boolean countOnly;
    private final ChunkTask<P> task;
    private final Lane lane;
    private final Strand<P> strand;

    // The delivery being gathered.
    private Slot<Delivery<P>> slot;
    private int deliveryFrom;
    private P part;

    ChunkCursor(Pipeline<P> run, ChunkTask<P> task, Lane lane, Chunk<P> chunk) {
        super(run.plan, lane, chunk);
        this.run = run;
        this.outlet = run.outlet;
        this.countOnly = run.plan.countOnly;
        this.task = task;
        this.lane = lane;
        this.strand = chunk.strand();
        this.slot = chunk.slot();
        this.deliveryFrom = at;
        this.part = outlet.newPart();
    }

    void advance() {
        clock = System.nanoTime();
        if (lane.fastPath != null && block instanceof NautyBlock lines) {
            takeFastPath(lane.fastPath, lines.bytes());
        }
        if (!hasRecordBefore(end)) {
            publish();
            return;
        }
        if (record > firstRecord) {
            publishAndGoOn();
        }
        if (!run.cancelled()) {
            takeFullPath();
        }
    }

    private void takeFastPath(FastPath path, byte[] bytes) {
        long split = clock;
        long published = clock;
        while (!run.cancelled() && path.advance(this, bytes) && at < end) {
            run.makeWay();
            clock = System.nanoTime();
            if (clock - published > DELIVERY_NANOS || (!countOnly && record - firstRecord >= deliveryRecords())) {
                publishAndGoOn();
                published = clock;
            }
            if (clock - split > SPLIT_AFTER_NANOS && run.workers.hasIdle()) {
                giveHalfAway();
                clock = System.nanoTime();
                split = clock;
            }
        }
    }

    /** Each delivery costs the one writer the same, so many threads make larger ones. Few keep their pages in the cache. */
    private int deliveryRecords() {
        return run.workers.threads() > FEW_THREADS ? 4 * DELIVERY_RECORDS : DELIVERY_RECORDS;
    }

    @Override
    public void deliver(Reply reply, int next, long nanos) {
        reply.locate(block, input, record, at, next);
        reply.setNanos(nanos);
        reply.count(tally);
        if (!countOnly) {
            outlet.add(part, reply);
        }
        record++;
        at = next;
    }

    private void giveHalfAway() {
        int middle = block.endOfRecord(at + (end - at - 1) / 2);
        if (middle < end) {
            int middleRecord = record;
            for (int offset = at; offset < middle; offset = block.endOfRecord(offset)) {
                middleRecord++;
            }
            run.workers.execute(new ChunkTask<>(run, cutAt(middleRecord, middle)));
        }
    }

    /** Shortens this chunk, and returns what was cut off. */
    private Chunk<P> cutAt(int cutRecord, int offset) {
        Chunk<P> rest = new Chunk<>(strand, block, cutRecord, offset, end, run.after(slot));
        end = offset;
        return rest;
    }

    private void takeFullPath() {
        int next = block.endOfRecord(at);
        if (next < end) {
            task.offer(cutAt(record + 1, next));
        }
        Chunk<P> graph = new Chunk<>(strand, block, record, at, next, slot);
        new GraphTask<>(run, graph, task, part, System.nanoTime() - clock).start(lane);
    }

    private void publishAndGoOn() {
        Slot<Delivery<P>> next = run.after(slot);
        publish();
        slot = next;
        firstRecord = record;
        deliveryFrom = at;
        part = outlet.newPart();
        tally = new Tally();
    }

    private void publish() {
        FastPath path = lane.fastPath;
        byte[] folded = path == null || run.fold == null ? Product.NO_PIECES : Stored.bytes(path::fold);
        Chunk<P> done = new Chunk<>(strand, block, firstRecord, deliveryFrom, at, slot);
        run.publish(done, record - firstRecord, new Product<>(part, tally, folded, null, false));
    }
}
