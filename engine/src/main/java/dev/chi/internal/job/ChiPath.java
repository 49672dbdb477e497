package dev.chi.internal.job;

import dev.chi.ChiRange;
import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.Options;
import dev.chi.internal.christofides.WordLevels;
import dev.chi.internal.critical.Verdict;
import dev.chi.internal.critical.WordDeletions;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.pipeline.Clocks;
import dev.chi.internal.pipeline.FastPath;
import dev.chi.internal.pipeline.Plan;
import dev.chi.internal.pipeline.Slice;
import dev.chi.internal.search.Budget;
import dev.chi.internal.small.RecordSolver;
import dev.chi.internal.small.SmallGraphSolver;
import org.jspecify.annotations.Nullable;

/** Solves small graphs straight from their bytes, as many at once as the job and the timing allow. */
final class ChiPath implements FastPath {
    private static final long SAMPLE_BELOW_NANOS = 2_000;

    /** Lanes keep their buffers between slices while the run holds at most one part in this many of its memory limit. */
    private static final int KEPT_SHARE = 16;

    private final ChiJob job;
    private final Clocks clocks;
    private final boolean certifies;
    private final Plan plan;
    private final @Nullable WordLevels levels;
    private final RecordSolver small;
    private final @Nullable WordDeletions deletions;
    private final QuickGroup group = new QuickGroup();

    /** Whether whole slices may be counted without a look at any one graph. */
    private final boolean tallies;

    /** Whether quick graphs may be solved a group at a time, and delivered afterwards. */
    private final boolean groups;

    /** Whether work may be done for many records at once, which suits neither a shard nor a time for each graph. */
    private final boolean looksAhead;

    /** Whether counted graphs are now so quick that only the first of each slice is timed. */
    private boolean sampling;

    /** Whether solved graphs are now so quick that they are timed in groups. */
    private boolean grouping;

    ChiPath(ChiJob job, Plan plan) {
        this.job = job;
        this.plan = plan;
        this.clocks = plan.clocks;
        Options options = job.options();
        if (options.engine() == Engine.CHRISTOFIDES) {
            levels = new WordLevels(new Budget(Budget.UNLIMITED, options.memoryLimit(), plan.freeBytes, () -> false));
            small = new SmallGraphSolver(job.question(), job.colors(), levels);
        } else {
            levels = null;
            small = options.edges()
                    ? new SmallEdgeSolver(job.question(), job.colors())
                    : new SmallGraphSolver(job.question(), job.colors(), options.engine() != Engine.AUTO);
        }
        deletions = job.critical() == null ? null : new WordDeletions(job.critical() == Deletion.EDGE);
        certifies = options.certificates();
        boolean together = !plan.hasShards() && !options.certificates();
        tallies = job.onlyCounts() && job.range() == null && !plan.hasShards();
        groups = together && clocks == Clocks.GROUPED && job.colors();
        looksAhead = together && (clocks == Clocks.NONE || groups || (tallies && clocks == Clocks.SAMPLED_HISTOGRAM));
    }

    @Override
    public boolean advance(Slice slice, byte[] bytes) {
        int from = slice.at;
        int ahead = looksAhead ? small.lookAhead(bytes, from, slice.end) : from;
        int stop = ahead > from ? ahead : Math.min(slice.end, from + Slice.BYTES);
        if (tallies) {
            count(slice, bytes, stop, ahead > from);
        } else if (!groups) {
            solve(slice, bytes, stop, 0);
        } else if (ahead == from) {
            solveInGroups(slice, bytes, stop);
        } else {
            // The time of looking ahead is shared among the records that it serves, by their length.
            long nanos = (System.nanoTime() - slice.clock) * (slice.block.endOfRecord(from) - from) / (ahead - from);
            solve(slice, bytes, stop, 1 + nanos);
        }
        // A search that is short of memory waits for others to free theirs, which an idle lane would never do.
        long limit = plan.options.memoryLimit();
        if (levels != null && limit - plan.freeBytes.get() > limit / KEPT_SHARE) {
            levels.close();
        }
        return slice.at >= stop;
    }

    @Override
    public void close() {
        if (levels != null) {
            levels.close();
        }
    }

    /**
     * Solves the records that start before {@code stop}, until one defeats the small solver.
     *
     * @param sharedNanos what each has cost before its turn, or 0 if each is timed alone
     */
    private void solve(Slice slice, byte[] bytes, int stop, long sharedNanos) {
        Finding finding = newView();
        while (slice.hasRecordBefore(stop)) {
            boolean onlyShared = sharedNanos > 0 && small.hasAnswer(bytes, slice.at);
            if (sharedNanos > 0 && !onlyShared) {
                slice.clock = System.nanoTime();
            }
            int next = solve(bytes, slice.at, finding);
            if (next < 0) {
                return;
            }
            slice.deliver(finding, next, onlyShared ? sharedNanos : sharedNanos + slice.lap());
        }
    }

    /** A finding whose evidence is that of the record which was solved last. */
    Finding newView() {
        Finding finding = job.newReply();
        finding.view(small);
        return finding;
    }

    /** Answers one record in a {@linkplain #newView view}, and returns the offset of the next, or -1 if it cannot. */
    int solve(byte[] bytes, int at, Finding finding) {
        int next = small.solve(bytes, at);
        ChiRange range = job.range();
        if (next < 0
                || (range != null && !decide(range, bytes, at, finding))
                || (certifies && !finding.certifyByClique(small))) {
            return -1;
        }
        finding.setBounds(small.order(), small.size(), small.lower(), small.upper());
        return next;
    }

    /** As {@link #solve(Slice, byte[], int, long)}, which it falls back on for a group that was slow, and until graphs are quick again. */
    private void solveInGroups(Slice slice, byte[] bytes, int stop) {
        Finding finding = job.newReply();
        finding.viewLater(small);
        while (grouping && slice.at < stop && group.solve(small, bytes, slice.at, stop)) {
            deliver(finding, slice);
        }
        if (slice.at < stop) {
            long started = System.nanoTime();
            int first = slice.record;
            slice.clock = started;
            solve(slice, bytes, stop, 0);
            grouping = QuickGroup.suits(slice.clock - started, slice.record - first);
        }
    }

    private void deliver(Finding finding, Slice slice) {
        for (int graph = 0; graph < group.count(); graph++) {
            slice.deliver(finding, group.describe(graph, finding), group.meanNanos());
        }
    }

    /** Sets whether the graph that was just solved matches, and says whether that could be found out here. */
    private boolean decide(ChiRange range, byte[] bytes, int at, Finding finding) {
        Verdict verdict = Verdict.of(range.contains(small.lower(), small.upper()));
        if (verdict == Verdict.YES && deletions != null) {
            verdict = deletions.test(bytes, at, small.lower(), small.upper());
        }
        finding.setMatches(verdict == Verdict.YES);
        return verdict != Verdict.UNKNOWN;
    }

    /** Only counts the records that start before {@code stop}. */
    private void count(Slice slice, byte[] bytes, int stop, boolean together) {
        long started = slice.clock;
        int first = slice.record;
        if (!clocks.keepHistogram()) {
            countUpTo(stop, slice, bytes);
        } else if (together) {
            countUpTo(stop, slice, bytes);
            slice.clock = System.nanoTime();
            slice.sample((slice.clock - started) / Math.max(1, slice.record - first), slice.record - first);
        } else if (!sampling) {
            for (int next;
                    slice.at < stop
                            && (next = small.tally(bytes, slice.at, slice.at + 1, slice.tally.byChi)) > slice.at; ) {
                slice.lap();
                slice.at = next;
                slice.record++;
            }
        } else if (countUpTo(slice.at + 1, slice, bytes)) {
            long sample = System.nanoTime() - started;
            countUpTo(stop, slice, bytes);
            slice.sample(sample, slice.record - first);
            slice.clock = System.nanoTime();
        }
        sampling = clocks == Clocks.SAMPLED_HISTOGRAM
                && slice.clock - started < SAMPLE_BELOW_NANOS * (slice.record - first);
    }

    /** Says whether all records that start before {@code stop} were counted. */
    private boolean countUpTo(int stop, Slice slice, byte[] bytes) {
        slice.countedUpTo(small.tally(bytes, slice.at, stop, slice.tally.byChi));
        return slice.at >= stop;
    }
}
