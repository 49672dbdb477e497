package dev.chi.internal.pipeline;

import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Reusable state that one task at a time leases. Other threads may read only {@link #solving} meanwhile. */
final class Lane {
    final @Nullable FastPath fastPath;
    final @Nullable Histogram latency;

    /** Whether any timing has stood for several graphs. */
    boolean sampled;

    volatile @Nullable Solving solving;

    Lane(Plan plan, Job<?> job) {
        fastPath = job.fastPath(plan);
        latency = plan.clocks.keepHistogram() ? new Histogram(3) : null;
    }

    void close() {
        if (fastPath != null) {
            fastPath.close();
        }
    }

    void recordLatency(long nanos, long graphs) {
        if (latency != null) {
            latency.recordValueWithCount(Math.max(0, nanos), graphs);
        }
    }
}
