package dev.chi.internal.portfolio;

/**
 * Estimates how long a tree search has left, from the share that it has walked.
 *
 * <p>On a structured graph that share leaps at first and then stands still, since the easy branches end at once. So the
 * estimate uses the slower of two rates: the one since the start, and the one over the last half or more of the time.
 */
final class Forecast {
    private double seconds;
    private double olderSeconds;
    private double olderShare;
    private double newerSeconds;
    private double newerShare;

    /** The time recorded so far. */
    double seconds() {
        return seconds;
    }

    /** Records that {@code share} is walked after {@code moreSeconds} further work, and returns the seconds left. */
    double update(double moreSeconds, double share) {
        seconds += moreSeconds;
        if (seconds >= 2 * newerSeconds) {
            olderSeconds = newerSeconds;
            olderShare = newerShare;
            newerSeconds = seconds;
            newerShare = share;
        }
        double rate = Math.min(share / seconds, (share - olderShare) / (seconds - olderSeconds));
        return rate > 0 ? (1 - share) / rate : Double.POSITIVE_INFINITY;
    }
}
