package dev.chi.internal.condition;

import java.math.BigInteger;

/**
 * The values that a term may have. Each operation's result holds all that its operands' values can give, and is one
 * value if they are. So what an interval decides holds for every value in it. Truth is 1 and falsehood 0.
 */
final class Interval {
    static final Interval TRUE = new Interval(Fraction.ONE, Fraction.ONE);
    static final Interval FALSE = new Interval(Fraction.ZERO, Fraction.ZERO);
    static final Interval EITHER = new Interval(Fraction.ZERO, Fraction.ONE);
    /** What a division by zero gives. No comparison holds for it. */
    static final Interval UNDEFINED = new Interval(Fraction.ZERO, Fraction.ZERO, false);
    /** Any number, or none. */
    static final Interval DOUBTFUL = new Interval(Fraction.INFINITY.negate(), Fraction.INFINITY, false);

    private final Fraction low;
    private final Fraction high;
    private final boolean defined;

    Interval(Fraction low, Fraction high) {
        this(low, high, true);
    }

    private Interval(Fraction low, Fraction high, boolean defined) {
        this.low = low;
        this.high = high;
        this.defined = defined;
    }

    static Interval of(Range range) {
        BigInteger high = range.high();
        return new Interval(Fraction.of(range.low()), high == null ? Fraction.INFINITY : Fraction.of(high));
    }

    /** Whether it surely is a number. The operations below need that. */
    boolean isDefined() {
        return defined;
    }

    /** Whether nothing is left to learn about it. */
    boolean isSettled() {
        return !low.isBelow(high);
    }

    boolean isZero() {
        return defined && low.signum() == 0 && high.signum() == 0;
    }

    Interval plus(Interval other) {
        return new Interval(low.plus(other.low), high.plus(other.high));
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate());
    }

    Interval times(Interval other) {
        Fraction a = low.times(other.low);
        Fraction b = low.times(other.high);
        Fraction c = high.times(other.low);
        Fraction d = high.times(other.high);
        return new Interval(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)));
    }

    Interval dividedBy(Interval other) {
        if (other.low.signum() <= 0 && other.high.signum() >= 0) {
            return other.isZero() ? UNDEFINED : DOUBTFUL;
        }
        return times(new Interval(other.high.reciprocal(), other.low.reciprocal()));
    }

    /** It has the sign of the divisor. */
    Interval remainder(Interval other) {
        Interval quotient = dividedBy(other);
        return quotient.defined ? plus(other.times(quotient.floor()).negate()) : quotient;
    }

    Interval floor() {
        return new Interval(low.floor(), high.floor());
    }

    Interval min(Interval other) {
        return new Interval(low.min(other.low), high.min(other.high));
    }

    Interval max(Interval other) {
        return new Interval(low.max(other.low), high.max(other.high));
    }

    Interval below(Interval other) {
        return high.isBelow(other.low) ? TRUE : low.isBelow(other.high) ? EITHER : FALSE;
    }

    Interval not() {
        return TRUE.plus(negate());
    }
}
