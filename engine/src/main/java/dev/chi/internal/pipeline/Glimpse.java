package dev.chi.internal.pipeline;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far a run is.
 *
 * @param records how many this run has finished, written or not
 * @param solving the graphs in the full solver, the oldest first
 * @param partsDone how many of the generator's parts have ended, in this run or one that it goes on from
 * @param parts how many the run has in all, or 0 without a generator
 * @param awaited whether most workers have nothing to do at this moment, for want of input
 */
public record Glimpse(
        long records, List<Open> solving, int partsDone, int parts, Optional<Duration> timeLeft, boolean awaited) {
    public static final Glimpse NONE = new Glimpse(0, List.of(), 0, 0, Optional.empty(), false);

    /** A graph being solved, and its bounds if the job has asked for any. */
    public record Open(String source, long index, @Nullable Bounds bounds, Duration elapsed) {
        @Override
        public String toString() {
            return Bounds.describe(source, index, bounds);
        }
    }
}
