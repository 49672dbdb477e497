package dev.chi.cli.thesis;

import dev.chi.cli.thesis.ThesisRow.Cost;
import org.jspecify.annotations.Nullable;

/**
 * One row of the thesis's tables, measured again.
 *
 * @param chi the mean chromatic number of the row's graphs, or null if neither engine proved them all
 * @param corneilGraham null if a limit was reached here or earlier in the series; likewise {@code christofides}
 * @param agreed false if the engines proved different numbers for some graph
 */
record ThesisRerun(
        ThesisRow row,
        @Nullable Double chi,
        @Nullable Cost corneilGraham,
        @Nullable Cost christofides,
        boolean agreed) {}
