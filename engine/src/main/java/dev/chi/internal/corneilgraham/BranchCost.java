package dev.chi.internal.corneilgraham;

/**
 * The tuned choice of pair. A child's subtree shrinks about exponentially with the options that its coalescence takes
 * from other vertices, above all from those that have few. A vertex costs the sum over its children. This only orders
 * the search, so no choice can make it wrong.
 */
final class BranchCost {
    private static final float DECAY = 0.88f;
    private static final int EXTRA_FOR_FEWEST = 5;
    /** The last power stays above the smallest normal float. */
    private static final float[] POWERS = new float[512];

    static {
        POWERS[0] = 1;
        for (int loss = 1; loss < POWERS.length; loss++) {
            POWERS[loss] = POWERS[loss - 1] * DECAY;
        }
    }

    private BranchCost() {}

    /** Weighs the vertices that lose an option, given those with the fewest options and the next fewest. */
    static int loss(long losers, long fewest, long next) {
        return EXTRA_FOR_FEWEST * Long.bitCount(losers & fewest) + Long.bitCount(losers & next) + Long.bitCount(losers);
    }

    /** The relative size of a child's subtree. */
    static float of(int loss) {
        return POWERS[Math.min(loss, POWERS.length - 1)];
    }
}
