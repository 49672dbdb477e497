package dev.chi.internal.pipeline;

import dev.chi.internal.io.bytes.Block;

/** A {@link FastPath}'s cursor among consecutive records of one block, and the way out for its answers. */
public abstract class Slice {
    /** About as much input as one step of a fast path should take. */
    public static final int BYTES = 4096;

    public final Block block;

    /** The number of the input, from 0. */
    public final int input;

    /** The number in the block of the record at the cursor. */
    public int record;

    /** The offset of the record at the cursor. */
    public int at;

    /** The offset after the last record. */
    public int end;

    /** When work on the record at the cursor began, if the run is timed. */
    public long clock;

    /** How the records of the present delivery ended. */
    public Tally tally = new Tally();

    /** The number of that delivery's first record. */
    int firstRecord;

    private final Plan plan;
    private final Lane lane;

    Slice(Plan plan, Lane lane, Chunk<?> chunk) {
        this.plan = plan;
        this.lane = lane;
        block = chunk.block();
        input = chunk.strand().input;
        record = chunk.record();
        at = chunk.from();
        end = chunk.to();
        firstRecord = record;
    }

    /** Counts and passes on the reply for the record at the cursor, which then moves to {@code next}. It may be reused. */
    public abstract void deliver(Reply reply, int next, long nanos);

    /** Moves the cursor past records that were only added to the tally. The run must have no shards. */
    public final void countedUpTo(int offset) {
        at = offset;
        record = firstRecord + (int) tally.total();
    }

    /** Moves the cursor past the records of other shards, and says whether it is still before {@code stop}. */
    public final boolean hasRecordBefore(int stop) {
        while (at < stop && !plan.selects(block.firstPosition() + record)) {
            at = block.endOfRecord(at);
            record++;
        }
        return at < stop;
    }

    /** Ends the timing of one graph and starts that of the next, with one reading of the clock. */
    public final long lap() {
        if (plan.clocks == Clocks.NONE) {
            return 0;
        }
        long now = System.nanoTime();
        long nanos = now - clock;
        clock = now;
        lane.recordLatency(nanos, 1);
        return nanos;
    }

    /** Lets one timing stand for several graphs. */
    public final void sample(long nanos, long graphs) {
        lane.recordLatency(nanos, graphs);
        lane.sampled = true;
    }
}
