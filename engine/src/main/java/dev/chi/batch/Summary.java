package dev.chi.batch;

import java.time.Duration;
import java.util.Optional;

/**
 * What a batch did.
 *
 * @param counts all records, those before the starting checkpoint included
 * @param records the records of this run alone
 * @param elapsed the wall time of this run
 * @param latency the times of this run's graphs, if a histogram was asked for
 * @param cancelled whether the run was stopped before its end
 */
public record Summary(Counts counts, long records, Duration elapsed, Optional<Latency> latency, boolean cancelled) {
    /** This run's records over its wall time. */
    public double graphsPerSecond() {
        return records * 1e9 / Math.max(1, elapsed.toNanos());
    }
}
