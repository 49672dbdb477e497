package dev.chi.internal.portfolio;

/**
 * Estimates how much work a tree search has left, from the share that it has walked.
 *
 * <p>On a structured graph that share leaps at first and then stands still, since the easy branches end at once. So the
 * estimate uses the slower of two rates: the one since the start, and the one over the last half or more of the work.
 */
final class Forecast {
    private double ticks;
    private double olderTicks;
    private double olderShare;
    private double newerTicks;
    private double newerShare;

    /** Whether a listing that has done this share of its parts with so much work is worth going on with. */
    static boolean withinReach(long ticks, double share) {
        return ticks < Tuning.FIRST_PART + Tuning.PLAUSIBLE * share;
    }

    /** The work recorded so far. */
    double ticks() {
        return ticks;
    }

    /** Records that {@code share} is walked after {@code more} further work, and returns the ticks left. */
    double update(double more, double share) {
        ticks += more;
        if (ticks >= 2 * newerTicks) {
            olderTicks = newerTicks;
            olderShare = newerShare;
            newerTicks = ticks;
            newerShare = share;
        }
        double rate = Math.min(share / ticks, (share - olderShare) / (ticks - olderTicks));
        return rate > 0 ? (1 - share) / rate : Double.POSITIVE_INFINITY;
    }
}
