package dev.chi;

import java.util.Optional;

/**
 * Whether a graph is critical.
 *
 * @param critical empty if a limit left it open; false too for a graph outside the range that was asked for
 * @param result the graph's own bounds, which meet if it is critical
 */
public record Criticality(Optional<Boolean> critical, Result result) {}
