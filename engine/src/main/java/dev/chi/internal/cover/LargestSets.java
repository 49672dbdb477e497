package dev.chi.internal.cover;

import dev.chi.internal.search.BitGraph;
import dev.chi.internal.search.Bits;
import dev.chi.internal.search.SharedWork;
import java.util.Arrays;

/**
 * Proves that no independent set has more than α vertices, and in the same search may sharpen n / α where only some
 * vertices lie in a set of that size. Those weigh α - 1 and the others α. A largest set then weighs α(α - 1), and no
 * smaller set can weigh more.
 *
 * <p>α starts as a guess, and rises with each larger set. The sets of the new size are then still all to be met, since
 * an earlier one would have raised it before. Any thread may call any method.
 */
public final class LargestSets {
    private final int order;
    private final long[] covered;
    private final SplitListing listing;
    private int size;
    private int largestSeen;
    private boolean sharpening;

    /** Sharpening lists the sets of the guessed size too, which takes about half as long again. */
    public LargestSets(BitGraph graph, int guess, boolean sharpening) {
        this.order = graph.order();
        this.size = guess;
        this.sharpening = sharpening && guess > 1;
        this.covered = new long[graph.words()];
        this.listing = new SplitListing(graph, Weighting.ones(order), threshold(), this::found);
    }

    public SharedWork work() {
        return listing;
    }

    public double progress() {
        return listing.progress();
    }

    private synchronized long threshold() {
        return sharpening ? size : size + 1L;
    }

    private synchronized long found(long[] set, long members) {
        largestSeen = Math.max(largestSeen, (int) members);
        if (members > size) {
            size = (int) members;
            Arrays.fill(covered, 0);
        }
        if (members == size) {
            Arrays.setAll(covered, w -> covered[w] | set[w]);
        }
        return threshold();
    }

    /** Notes that some independent set has this many members. */
    public void expect(int members) {
        listing.raise(found(new long[covered.length], members));
    }

    public synchronized int largestSeen() {
        return largestSeen;
    }

    /** Settles for n / α from now on. */
    public void stopSharpening() {
        synchronized (this) {
            sharpening = false;
        }
        listing.raise(threshold());
    }

    /** The unit weights, which hold once the work has ended. */
    public synchronized Weighting plain() {
        return new Weighting(Weighting.ones(order), size);
    }

    /** The best weighting for the sets seen so far. It holds once the work has ended. */
    public synchronized Weighting weighting() {
        if (!sharpening) {
            return plain();
        }
        int[] weights = new int[order];
        Arrays.setAll(weights, v -> Bits.has(covered, 0, v) ? size - 1 : size);
        return new Weighting(weights, size * (size - 1L));
    }
}
