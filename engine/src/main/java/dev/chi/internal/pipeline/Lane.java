package dev.chi.internal.pipeline;

import dev.chi.Deletion;
import dev.chi.Engine;
import dev.chi.batch.Progress;
import dev.chi.internal.critical.WordDeletions;
import dev.chi.internal.edges.SmallEdgeSolver;
import dev.chi.internal.small.RecordSolver;
import dev.chi.internal.small.SmallGraphSolver;
import java.time.Duration;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Reusable state that one task at a time leases. Other threads may call only {@link #solving} meanwhile. */
final class Lane {
    final @Nullable RecordSolver small;
    final @Nullable WordDeletions deletions;
    final @Nullable Histogram latency;

    /** Whether counted graphs are now so quick that only the first of each slice is timed. */
    boolean sampling;

    boolean everSampled;

    /** Whether solved graphs are now so quick that they are timed in groups. */
    boolean grouping;

    final QuickGroup group = new QuickGroup();
    private volatile @Nullable Bounds bounds;

    Lane(Plan plan) {
        small = plan.solvesFromBytes() ? recordSolver(plan) : null;
        deletions = small == null || plan.critical == null ? null : new WordDeletions(plan.critical == Deletion.EDGE);
        latency = plan.keepsHistogram() ? new Histogram(3) : null;
    }

    private static RecordSolver recordSolver(Plan plan) {
        return plan.options.edges()
                ? new SmallEdgeSolver(plan.question(), plan.colorings)
                : new SmallGraphSolver(plan.question(), plan.colorings, plan.options.engine() != Engine.AUTO);
    }

    void recordLatency(long nanos, long graphs) {
        if (latency != null) {
            latency.recordValueWithCount(Math.max(0, nanos), graphs);
        }
    }

    /** The graph has {@code items} vertices or edges to color. */
    void begin(String source, long index, int items) {
        bounds = new Bounds(source, index, Math.min(1, items), items, System.nanoTime());
    }

    void improved(int lower, int upper) {
        Bounds old = bounds;
        if (old != null) {
            bounds = new Bounds(old.source, old.index, lower, upper, old.since);
        }
    }

    void end() {
        bounds = null;
    }

    Progress.@Nullable Solving solving() {
        Bounds now = bounds;
        return now == null
                ? null
                : new Progress.Solving(
                        now.source, now.index, now.lower, now.upper, Duration.ofNanos(System.nanoTime() - now.since));
    }

    private record Bounds(String source, long index, int lower, int upper, long since) {}
}
