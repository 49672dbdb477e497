package dev.chi.internal.job;

import dev.chi.Engine;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.Ending;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Slice;
import dev.chi.internal.query.RecordEvaluator;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers a query for small graphs straight from their bytes. */
final class QueryPath implements FastPath, RecordEvaluator.Rows {
    private final QueryJob job;
    private final RecordEvaluator evaluator;
    /** Solves the graphs that meet the condition, where the job asks more of them than the query does. */
    private final @Nullable ChiPath then;
    /** Whether graphs may be worked on and timed together, which suits neither a shard nor a time for each. */
    private final boolean together;

    private final boolean samples;
    private final List<Row> pieces = new ArrayList<>();

    /** The place of the first record that the evaluator is counting. */
    private int input;

    private long index;

    QueryPath(QueryJob job, Plan plan, @Nullable ChiPath then) {
        this.job = job;
        this.then = then;
        this.evaluator =
                new RecordEvaluator(job.query, job.examples, job.chi.options().engine() != Engine.AUTO);
        this.samples = plan.clocks == Clocks.SAMPLED_HISTOGRAM && job.onlyCounts();
        this.together = !plan.hasShards() && (plan.clocks == Clocks.NONE || samples);
    }

    @Override
    public boolean advance(Slice slice, byte[] bytes) {
        int ahead = together ? evaluator.lookAhead(bytes, slice.at, slice.end) : slice.at;
        int stop = ahead > slice.at ? ahead : Math.min(slice.end, slice.at + Slice.BYTES);
        Finding finding = then == null ? job.newReply() : then.newView();
        while (slice.hasRecordBefore(stop)) {
            if (!(job.onlyCounts() ? count(slice, bytes, stop) : select(slice, bytes, finding))) {
                return false;
            }
        }
        return true;
    }

    /** Says whether it got as far as it meant to. */
    private boolean count(Slice slice, byte[] bytes, int stop) {
        int end = together ? stop : slice.at + 1;
        input = slice.input;
        index = slice.block.firstIndex() + slice.record;
        slice.at = evaluator.count(bytes, slice.at, end, this);
        int counted = evaluator.records();
        slice.record += counted;
        slice.tally.add(Ending.DECIDED, counted);
        if (counted > 0 && together && samples) {
            long started = slice.clock;
            slice.clock = System.nanoTime();
            slice.sample((slice.clock - started) / counted, counted);
        } else if (counted > 0) {
            slice.lap();
        }
        return slice.at >= end;
    }

    @Override
    public void add(String row, long graphs, @Nullable String example) {
        pieces.add(example == null ? new Row(row, graphs) : Row.of(row, example, input, index + evaluator.records()));
    }

    @Override
    public void fold(DataOutputStream out) throws IOException {
        evaluator.drainTo(this);
        for (Row piece : pieces) {
            piece.writeTo(out);
        }
        pieces.clear();
    }

    /** Answers the record at the cursor, and says whether that could be done here. */
    private boolean select(Slice slice, byte[] bytes, Finding finding) {
        int next = evaluator.evaluate(bytes, slice.at);
        if (next < 0) {
            return false;
        }
        finding.setValues(job.query, evaluator.matches(), evaluator.values());
        if (evaluator.matches() && job.solves() && (then == null || then.solve(bytes, slice.at, finding) < 0)) {
            return false;
        }
        slice.deliver(finding, next, slice.lap());
        return true;
    }
}
