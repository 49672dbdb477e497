package dev.chi.internal.pipeline;

import dev.chi.ChiRange;
import dev.chi.batch.Timing;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.io.bytes.Block;
import dev.chi.internal.io.nauty.NautyBlock;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.small.RecordSolver;

/**
 * Solves the records of a chunk, up to and including the first that needs the full solver.
 *
 * <p>Small graphs are solved from their bytes, a slice at a time. Between slices the cursor publishes what it has, and
 * gives half of what is left to an idle worker. If the run is cancelled, the slot of the unsolved records stays open,
 * which is where the output ends.
 */
final class ChunkCursor<P> {
    private static final int SLICE_BYTES = 4096;
    private static final int DELIVERY_RECORDS = 4096;
    private static final long DELIVERY_NANOS = 100_000_000;

    /** A chunk that is over sooner than this is not worth the scan that splits it. */
    private static final long SPLIT_AFTER_NANOS = 2_000_000;

    private static final long SAMPLE_BELOW_NANOS = 2_000;

    private final Pipeline<P> run;
    private final ChunkTask<P> task;
    private final Plan plan;
    private final Lane lane;
    private final Strand<P> strand;
    private final Block block;
    private final boolean timed;
    private int record;
    private int at;
    private int end;

    /** When work on the record at the cursor began, if the run is timed. */
    private long clock;

    /** What a record of this slice cost before its turn, or 0 if each is timed alone. */
    private long sharedNanos;

    // The delivery being gathered.
    private Slot<Delivery<P>> slot;
    private int deliveryRecord;
    private int deliveryFrom;
    private P part;
    private Tally tally = new Tally();

    ChunkCursor(Pipeline<P> run, ChunkTask<P> task, Lane lane, Chunk<P> chunk) {
        this.run = run;
        this.task = task;
        this.plan = run.plan;
        this.lane = lane;
        this.strand = chunk.strand();
        this.block = chunk.block();
        this.timed = plan.timing != Timing.NONE;
        this.record = chunk.record();
        this.at = chunk.from();
        this.end = chunk.to();
        this.slot = chunk.slot();
        this.deliveryRecord = record;
        this.deliveryFrom = at;
        this.part = run.sink.newPart();
    }

    void advance() {
        clock = System.nanoTime();
        if (lane.small != null && block instanceof NautyBlock lines) {
            solveSmallGraphs(lane.small, lines.bytes());
        } else {
            skipOtherShards();
        }
        if (at < end && record > deliveryRecord) {
            publishAndGoOn();
        }
        if (at == end) {
            publish();
        } else if (!run.cancelled()) {
            solveOneGraph();
        }
    }

    private void solveSmallGraphs(RecordSolver small, byte[] bytes) {
        long split = clock;
        long published = clock;
        boolean tallies = plan.tallies();
        while (!run.cancelled()) {
            int ahead = plan.looksAhead() ? lookAhead(small, bytes) : at;
            int stop = ahead > at ? ahead : Math.min(end, at + SLICE_BYTES);
            if (tallies) {
                countSlice(small, bytes, stop, ahead > at);
            } else if (plan.groups() && ahead == at) {
                groupSlice(small, bytes, stop);
            } else {
                solveSlice(small, bytes, stop);
            }
            if (at < stop || at == end) {
                return;
            }
            clock = System.nanoTime();
            if (clock - published > DELIVERY_NANOS || (!tallies && record - deliveryRecord >= DELIVERY_RECORDS)) {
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

    /** The time that this takes is shared among the records that it serves, by their length. */
    private int lookAhead(RecordSolver small, byte[] bytes) {
        int ahead = small.lookAhead(bytes, at, end);
        boolean shares = ahead > at && plan.groups();
        sharedNanos = shares ? 1 + (System.nanoTime() - clock) * (block.endOfRecord(at) - at) / (ahead - at) : 0;
        return ahead;
    }

    /** Solves the records that start before {@code stop}, until one defeats the small solver. */
    private void solveSlice(RecordSolver small, byte[] bytes, int stop) {
        Finding finding = new Finding(block, plan);
        finding.view(small);
        FindingSink<P> sink = run.sink;
        ChiRange range = plan.range;
        while (at < stop) {
            if (!plan.selects(block.firstPosition() + record)) {
                skipOtherShards();
                continue;
            }
            boolean onlyShared = sharedNanos > 0 && small.hasAnswer(bytes, at);
            if (sharedNanos > 0 && !onlyShared) {
                clock = System.nanoTime();
            }
            int next = small.solve(bytes, at);
            if (next < 0 || (range != null && !decide(range, small, bytes, finding))) {
                return;
            }
            if (plan.options.certificates() && !finding.certifyByClique(small)) {
                return;
            }
            finding.locate(record, at, next, onlyShared ? sharedNanos : sharedNanos + lap());
            finding.setBounds(small.order(), small.size(), small.lower(), small.upper(), true);
            tally.addAnswer(small.lower(), small.upper());
            if (!plan.countOnly) {
                sink.add(part, finding);
            }
            record++;
            at = next;
        }
    }

    /** As {@link #solveSlice}, which it falls back on for a group that was slow, and until graphs are quick again. */
    private void groupSlice(RecordSolver small, byte[] bytes, int stop) {
        Finding finding = new Finding(block, plan);
        finding.viewLater(small);
        while (lane.grouping && at < stop && lane.group.solve(small, bytes, at, stop)) {
            deliver(lane.group, finding);
        }
        if (at < stop) {
            long started = System.nanoTime();
            int first = record;
            clock = started;
            solveSlice(small, bytes, stop);
            lane.grouping = QuickGroup.suits(clock - started, record - first);
        }
    }

    private void deliver(QuickGroup group, Finding finding) {
        FindingSink<P> sink = run.sink;
        for (int graph = 0; graph < group.count(); graph++) {
            at = group.describe(graph, finding, record++, at);
            tally.byChi[finding.upper()]++;
            sink.add(part, finding);
        }
    }

    /** Sets whether the graph that was just solved matches, and says whether that could be found out here. */
    private boolean decide(ChiRange range, RecordSolver small, byte[] bytes, Finding finding) {
        Verdict verdict = Verdict.of(range.contains(small.lower(), small.upper()));
        if (verdict == Verdict.YES && lane.deletions != null) {
            verdict = lane.deletions.test(bytes, at, small.lower(), small.upper());
        }
        finding.setMatches(verdict == Verdict.YES);
        return verdict != Verdict.UNKNOWN;
    }

    /** As {@link #solveSlice}, but only counts. */
    private void countSlice(RecordSolver small, byte[] bytes, int stop, boolean together) {
        long started = clock;
        int first = record;
        if (lane.latency == null) {
            countUntimed(small, bytes, stop);
        } else if (together) {
            countUntimed(small, bytes, stop);
            clock = System.nanoTime();
            lane.recordLatency((clock - started) / Math.max(1, record - first), record - first);
            lane.everSampled = true;
        } else if (lane.sampling) {
            int next = small.tally(bytes, at, at + 1, tally.byChi);
            if (next > at) {
                long sample = System.nanoTime() - clock;
                at = next;
                countUntimed(small, bytes, stop);
                lane.recordLatency(sample, record - first);
                lane.everSampled = true;
                clock = System.nanoTime();
            }
        } else {
            for (int next; at < stop && (next = small.tally(bytes, at, at + 1, tally.byChi)) > at; at = next) {
                lap();
                record++;
            }
        }
        lane.sampling =
                plan.timing == Timing.SAMPLED_HISTOGRAM && clock - started < SAMPLE_BELOW_NANOS * (record - first);
    }

    private void countUntimed(RecordSolver small, byte[] bytes, int stop) {
        at = small.tally(bytes, at, stop, tally.byChi);
        record = deliveryRecord + (int) tally.total();
    }

    private void skipOtherShards() {
        while (at < end && !plan.selects(block.firstPosition() + record)) {
            at = block.endOfRecord(at);
            record++;
        }
    }

    /** Ends the timing of one graph and starts that of the next, with one reading of the clock. */
    private long lap() {
        if (!timed) {
            return 0;
        }
        long now = System.nanoTime();
        long nanos = now - clock;
        clock = now;
        lane.recordLatency(nanos, 1);
        return nanos;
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

    private void solveOneGraph() {
        int next = block.endOfRecord(at);
        if (next < end) {
            task.offer(cutAt(record + 1, next));
        }
        long spent = timed ? System.nanoTime() - clock : 0;
        new GraphTask<>(run, new Chunk<>(strand, block, record, at, next, slot), part, spent).start(lane);
    }

    private void publishAndGoOn() {
        Slot<Delivery<P>> next = run.after(slot);
        publish();
        slot = next;
        deliveryRecord = record;
        deliveryFrom = at;
        part = run.sink.newPart();
        tally = new Tally();
    }

    private void publish() {
        Chunk<P> done = new Chunk<>(strand, block, deliveryRecord, deliveryFrom, at, slot);
        run.publish(done, record - deliveryRecord, part, tally, 0);
    }
}
