package dev.chi.cli.verify;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A saved record of {@code chi solve}. Its lists number vertices from 1.
 *
 * @param maxDegree present exactly when the record is about edges
 * @param edgeEnds the two ends of each edge in turn
 * @param certified the lower bound that its certificate is said to prove
 * @param values those of {@code --with}, by their keys
 */
record Claim(
        String source,
        long index,
        String status,
        Shape shape,
        @Nullable Long chi,
        long lower,
        long upper,
        @Nullable String lowerBy,
        @Nullable List<Long> coloring,
        @Nullable List<Long> clique,
        @Nullable Long maxDegree,
        @Nullable List<Long> edgeEnds,
        @Nullable Long certified,
        @Nullable List<Long> explanation,
        @Nullable List<String> explanationLabels,
        @Nullable DerivedGraph of,
        Map<String, String> values)
        implements Statement {

    /** Whether parallel edges would change what it claims. */
    boolean colorsEdges() {
        return edges() || of == DerivedGraph.TOTAL || of == DerivedGraph.STRONG || values.containsKey("edge_chi");
    }

    boolean edges() {
        return maxDegree != null;
    }
}
