package dev.chi.batch;

import java.time.Duration;
import java.util.Optional;

/**
 * A glimpse of a running batch.
 *
 * @param records how many records this run has finished, delivered or not
 * @param longest the graph that has been in the solver for longest
 */
public record Progress(long records, Optional<Solving> longest) {
    /** A graph being solved, and its proven bounds so far. */
    public record Solving(String source, long index, int lower, int upper, Duration elapsed) {}
}
