package dev.chi.internal.portfolio;

/**
 * What a method has measured of its own chances. {@link #weight} is the one rule that turns this into a share of the work.
 *
 * @param gain the colors by which it expects to narrow the gap next
 * @param distance for a local search, the fewest faults that it has had with the target's colors; otherwise 0
 * @param ticksLeft the forecast of a search whose end is sure to bring the gain; otherwise infinite
 */
record Outlook(Sign sign, int gain, int distance, double ticksLeft) {
    /** The method has nothing to do until the bounds or the clique move. */
    static final Outlook WAITING = of(Sign.PLAIN).gaining(0);

    /** What the graph and the work so far say about a method. */
    enum Sign {
        /** Another method has outdone it, or asks the same question better. */
        POOR(0),
        /** Nothing is known. */
        PLAIN(1),
        /** It is making headway. */
        FAIR(2),
        /** It has come close. */
        NEAR(3),
        /** It has found the very structure that it is made for. */
        STRONG(4);

        private final double odds;

        Sign(int grade) {
            odds = StrictMath.pow(Tuning.ODDS_PER_SIGN, grade);
        }
    }

    static Outlook of(Sign sign) {
        return new Outlook(sign, 1, 0, Double.POSITIVE_INFINITY);
    }

    /** The first sign if the evidence holds, and else the second. */
    static Outlook of(boolean evidence, Sign with, Sign without) {
        return of(evidence ? with : without);
    }

    Outlook gaining(int colors) {
        return new Outlook(sign, colors, distance, ticksLeft);
    }

    Outlook missingBy(int faults) {
        return new Outlook(sign, gain, Math.max(1, faults), ticksLeft);
    }

    Outlook endingIn(double ticks) {
        return new Outlook(sign, gain, distance, ticks);
    }

    /**
     * The part of the gap at stake times the odds of winning it. Those come from the sign, and fade with work in vain, or from
     * the forecast.
     *
     * @param inVain the method's work since it last moved a bound
     * @param age the work of the whole race
     */
    double weight(int gap, double inVain, long age) {
        if (gain <= 0) {
            return 0;
        }
        double part = Math.min(1, (double) gain / Math.max(1, gap));
        long patience = sign.compareTo(Sign.PLAIN) > 0 ? Tuning.PATIENCE_WITH_SIGN : Tuning.PATIENCE;
        double odds = sign.odds / (1 + inVain / patience);
        double horizons = ticksLeft / Math.max(Tuning.SOON, age);
        return odds * (Tuning.LEAST_STAKE + (1 - Tuning.LEAST_STAKE) * part)
                + Tuning.FORECAST_ODDS * part * part / (1 + horizons * horizons);
    }
}
