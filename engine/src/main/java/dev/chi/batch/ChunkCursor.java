package dev.chi.batch;

import dev.chi.CheckFailedException;
import dev.chi.ChiRange;
import dev.chi.Criticality;
import dev.chi.Result;
import dev.chi.format.Entry;
import dev.chi.format.Lines;
import dev.chi.graph.Graph;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.pipeline.OrderedSlots.Slot;
import dev.chi.internal.pipeline.RecordSolver;

/**
 * Solves the records of a chunk, up to and including the first that needs the full solver.
 *
 * <p>Small graphs are solved from their bytes, a slice at a time. Between slices the cursor publishes what it has, and
 * gives half of what is left to an idle worker. If the run is cancelled, the slot of the unsolved records stays open,
 * which is where the output ends.
 */
final class ChunkCursor<P> {
    private static final int SLICE_BYTES = 4096;
    private static final int PIECE_RECORDS = 4096;
    private static final long PIECE_NANOS = 100_000_000;

    /** A chunk that is over sooner than this is not worth the scan that splits it. */
    private static final long SPLIT_AFTER_NANOS = 2_000_000;

    private static final long SAMPLE_BELOW_NANOS = 2_000;

    private final Run<P> run;
    private final ChunkTask<P> task;
    private final Plan plan;
    private final Lane lane;
    private final Parcel parcel;
    private final boolean timed;
    private int record;
    private int at;
    private int end;

    /** When work on the record at the cursor began, if the run is timed. */
    private long clock;

    // The piece being gathered.
    private Slot<Piece<P>> slot;
    private int pieceRecord;
    private int pieceFrom;
    private P part;
    private Tally tally = new Tally();

    ChunkCursor(Run<P> run, ChunkTask<P> task, Lane lane, Chunk<P> chunk) {
        this.run = run;
        this.task = task;
        this.plan = run.plan;
        this.lane = lane;
        this.parcel = chunk.parcel();
        this.timed = plan.timing != Timing.NONE;
        this.record = chunk.record();
        this.at = chunk.from();
        this.end = chunk.to();
        this.slot = chunk.slot();
        this.pieceRecord = record;
        this.pieceFrom = at;
        this.part = run.sink.newPart();
    }

    void advance() {
        clock = System.nanoTime();
        if (lane.small != null && parcel.block() instanceof Lines lines) {
            solveSmallGraphs(lane.small, lines.bytes());
        } else {
            skipOtherShards();
        }
        if (at < end && record > pieceRecord) {
            publishAndGoOn();
        }
        if (at < end) {
            if (run.cancelled()) {
                return;
            }
            solveOneGraph();
        }
        publish();
    }

    private void solveSmallGraphs(RecordSolver small, byte[] bytes) {
        long split = clock;
        long published = clock;
        boolean tallies = plan.tallies();
        while (!run.cancelled()) {
            int stop = Math.min(end, at + SLICE_BYTES);
            if (tallies) {
                countSlice(small, bytes, stop);
            } else if (plan.groups()) {
                groupSlice(small, bytes, stop);
            } else {
                solveSlice(small, bytes, stop);
            }
            if (at < stop || at == end) {
                return;
            }
            clock = System.nanoTime();
            if (clock - published > PIECE_NANOS || (!tallies && record - pieceRecord >= PIECE_RECORDS)) {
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

    /** Solves the records that start before {@code stop}, until one defeats the small solver. */
    private void solveSlice(RecordSolver small, byte[] bytes, int stop) {
        Outcome outcome = new Outcome(parcel, plan.colorings);
        outcome.view(small);
        Sink<P> sink = run.sink;
        ChiRange range = plan.range;
        while (at < stop) {
            if (!plan.selects(parcel.firstPosition() + record)) {
                skipOtherShards();
                continue;
            }
            int next = small.solve(bytes, at);
            if (next < 0 || (range != null && !decide(range, small, bytes, outcome))) {
                return;
            }
            outcome.locate(record, at, next, lap());
            outcome.setBounds(small.order(), small.size(), small.lower(), small.upper(), true);
            tally.addAnswer(small.lower(), small.upper());
            if (!plan.countOnly) {
                sink.add(part, outcome);
            }
            record++;
            at = next;
        }
    }

    /** As {@link #solveSlice}, which it falls back on for a group that was slow, and until graphs are quick again. */
    private void groupSlice(RecordSolver small, byte[] bytes, int stop) {
        Outcome outcome = new Outcome(parcel, plan.colorings);
        outcome.viewLater(small);
        while (lane.grouping && at < stop && lane.group.solve(small, bytes, at, stop)) {
            deliver(lane.group, outcome);
        }
        if (at < stop) {
            long started = System.nanoTime();
            int first = record;
            clock = started;
            solveSlice(small, bytes, stop);
            lane.grouping = QuickGroup.suits(clock - started, record - first);
        }
    }

    private void deliver(QuickGroup group, Outcome outcome) {
        Sink<P> sink = run.sink;
        for (int graph = 0; graph < group.count(); graph++) {
            at = group.describe(graph, outcome, record++, at);
            tally.byChi[outcome.upper()]++;
            sink.add(part, outcome);
        }
    }

    /** Sets whether the graph that was just solved matches, and says whether that could be found out here. */
    private boolean decide(ChiRange range, RecordSolver small, byte[] bytes, Outcome outcome) {
        Verdict verdict = Verdict.of(range.contains(small.lower(), small.upper()));
        if (verdict == Verdict.YES && lane.deletions != null) {
            verdict = lane.deletions.test(bytes, at, small.lower(), small.upper());
        }
        outcome.setMatches(verdict == Verdict.YES);
        return verdict != Verdict.UNKNOWN;
    }

    /** As {@link #solveSlice}, but only counts. */
    private void countSlice(RecordSolver small, byte[] bytes, int stop) {
        long started = clock;
        int first = record;
        if (lane.latency == null) {
            countUntimed(small, bytes, stop);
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
        record = pieceRecord + (int) tally.total();
    }

    private void skipOtherShards() {
        while (at < end && !plan.selects(parcel.firstPosition() + record)) {
            at = parcel.endOfRecord(at);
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
        int middle = parcel.endOfRecord(at + (end - at - 1) / 2);
        if (middle < end) {
            int middleRecord = record;
            for (int offset = at; offset < middle; offset = parcel.endOfRecord(offset)) {
                middleRecord++;
            }
            run.workers.execute(new ChunkTask<>(run, cutAt(middleRecord, middle)));
        }
    }

    /** Shortens this chunk, and returns what was cut off. */
    private Chunk<P> cutAt(int cutRecord, int offset) {
        Chunk<P> rest = new Chunk<>(parcel, cutRecord, offset, end, run.after(slot));
        end = offset;
        return rest;
    }

    private void solveOneGraph() {
        int next = parcel.endOfRecord(at);
        if (next < end) {
            task.offer(cutAt(record + 1, next));
        }
        Outcome outcome = new Outcome(parcel, plan.colorings);
        try {
            Entry entry = parcel.entry(record, at, next);
            if (entry instanceof Entry.Parsed parsed) {
                solve(parsed.graph(), outcome);
            } else {
                outcome.setError(((Entry.Malformed) entry).message(), false);
            }
        } catch (OutOfMemoryError e) {
            outcome.setError(place() + ": out of memory; give Java a larger heap (-Xmx)", false);
        } catch (CheckFailedException e) {
            outcome.setError(place() + ": a result failed its check and was withheld: " + e.getMessage(), true);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            outcome.setError(place() + ": the solver failed: " + e, true);
        }
        outcome.locate(record, at, next, outcome.error().isPresent() ? 0 : lap());
        tally.add(outcome);
        if (!plan.countOnly || !outcome.answered()) {
            run.sink.add(part, outcome);
        }
        record++;
        at = next;
    }

    private void solve(Graph graph, Outcome outcome) {
        lane.begin(
                parcel.source(),
                parcel.firstIndex() + record,
                plan.options.edges() ? (int) graph.size() : graph.order());
        try {
            ChiRange range = plan.range;
            if (range != null && plan.critical != null) {
                Criticality found = run.solver.criticality(graph, plan.critical, range, lane::improved);
                outcome.setResult(graph, found.result(), found.critical().isPresent());
                outcome.setMatches(found.critical().orElse(false));
            } else {
                Result result = range == null
                        ? run.solver.solve(graph, lane::improved)
                        : run.solver.solve(graph, range, lane::improved);
                outcome.setResult(graph, result, plan.question().settledBy(result.lower(), result.upper()));
                outcome.setMatches(range != null && range.contains(result.lower(), result.upper()));
            }
            outcome.setInterrupted(!outcome.answered() && run.cancelled());
        } finally {
            lane.end();
        }
    }

    private String place() {
        long line = parcel.line(record);
        return line > 0 ? parcel.source() + ":" + line : parcel.source();
    }

    private void publishAndGoOn() {
        Slot<Piece<P>> next = run.after(slot);
        publish();
        slot = next;
        pieceRecord = record;
        pieceFrom = at;
        part = run.sink.newPart();
        tally = new Tally();
    }

    private void publish() {
        long weight = parcel.weight(record - pieceRecord, at - pieceFrom);
        long nextPosition = parcel.firstPosition() + record;
        run.publish(slot, new Piece<>(parcel, pieceFrom, at, nextPosition, weight, part, tally, run.cancelled()));
    }
}
