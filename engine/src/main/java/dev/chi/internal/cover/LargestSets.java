package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Sharpens n / α where only some vertices lie in an independent set of the largest size α. Those weigh α - 1 and the
 * others α. A largest set then weighs α(α - 1), and no smaller set can weigh more.
 */
public final class LargestSets {
    private final int order;
    private final int independence;
    private final long[] covered;
    private final HeavySets listing;

    /** The {@code independence} number is proven, and at least 2. */
    public LargestSets(BitGraph graph, int independence) {
        this.order = graph.order();
        this.independence = independence;
        this.covered = new long[graph.words()];
        this.listing = new HeavySets(graph, Weighting.ones(order), independence, (set, size) -> {
            Arrays.setAll(covered, w -> covered[w] | set[w]);
            return independence;
        });
    }

    /** Lists sets until {@code pause}, and says whether it has seen them all. */
    public boolean run(BooleanSupplier pause) {
        return listing.run(pause);
    }

    /** The weighting for the sets seen so far. Its bound only falls, and holds once all are seen. */
    public Weighting weighting() {
        int[] weights = new int[order];
        Arrays.setAll(weights, v -> Bits.has(covered, 0, v) ? independence - 1 : independence);
        return new Weighting(weights, independence * (independence - 1L));
    }
}
