package dev.chi.batch;

import java.time.Duration;
import org.HdrHistogram.Histogram;

/**
 * How one configuration did on the input.
 *
 * @param graphs the graphs that it gave bounds for
 * @param proven those whose chromatic number it proved, in its worst repeat
 * @param wall the wall time of one pass without reading; with repeats, the median
 * @param latency nanoseconds per graph, over all repeats; over one only, where a long input is repeated until steady
 * @param nodes search nodes in one pass; with repeats, the mean
 * @param tasks subtrees split off in one pass; with repeats, the mean
 * @param storageWords the peak storage of any graph, in 32-bit words
 */
public record Measurement(
        Configuration configuration,
        long graphs,
        long proven,
        Duration wall,
        Histogram latency,
        long nodes,
        long tasks,
        long storageWords) {
    /** Graphs over wall time. */
    public double graphsPerSecond() {
        return graphs * 1e9 / Math.max(1, wall.toNanos());
    }
}
