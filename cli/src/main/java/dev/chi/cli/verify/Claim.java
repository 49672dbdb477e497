package dev.chi.cli.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A saved solve record. Nothing in it is trusted yet.
 *
 * @param clique vertices numbered from 1
 * @param maxDegree present exactly when the record is about edges
 * @param edgeEnds the two ends of each edge in turn, numbered from 1
 * @param certified the lower bound that its certificate is said to prove
 */
record Claim(
        String source,
        long index,
        String status,
        long order,
        long size,
        @Nullable Long chi,
        long lower,
        long upper,
        @Nullable String lowerBy,
        @Nullable List<Long> coloring,
        @Nullable List<Long> clique,
        @Nullable List<String> labels,
        @Nullable Long maxDegree,
        @Nullable List<Long> edgeEnds,
        @Nullable Long certified)
        implements SavedRecord {}
