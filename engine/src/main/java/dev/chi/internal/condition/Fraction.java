package dev.chi.internal.condition;

import java.math.BigInteger;

/** An exact fraction, which need not be in lowest terms. A denominator is positive, or 0 for an infinite bound. */
final class Fraction {
    static final Fraction ZERO = of(BigInteger.ZERO);
    static final Fraction ONE = of(BigInteger.ONE);
    static final Fraction INFINITY = new Fraction(BigInteger.ONE, BigInteger.ZERO);

    private final BigInteger numerator;
    private final BigInteger denominator;

    Fraction(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static Fraction of(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    private boolean isInfinite() {
        return denominator.signum() == 0;
    }

    int signum() {
        return numerator.signum();
    }

    /** Only lower bounds are added to lower ones, and upper to upper, so opposite infinities never meet. */
    Fraction plus(Fraction other) {
        if (isInfinite() || other.isInfinite()) {
            return isInfinite() ? this : other;
        }
        BigInteger sum = numerator.multiply(other.denominator).add(other.numerator.multiply(denominator));
        return new Fraction(sum, denominator.multiply(other.denominator));
    }

    Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    /** An infinite bound is never attained, so its product with 0 is 0. */
    Fraction times(Fraction other) {
        BigInteger product = numerator.multiply(other.numerator);
        return product.signum() == 0 ? ZERO : new Fraction(product, denominator.multiply(other.denominator));
    }

    /** Not for 0. */
    Fraction reciprocal() {
        return new Fraction(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
    }

    Fraction floor() {
        return isInfinite()
                ? this
                : of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
    }

    boolean isBelow(Fraction other) {
        if (isInfinite() && other.isInfinite()) {
            return signum() < other.signum();
        }
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator)) < 0;
    }

    Fraction min(Fraction other) {
        return isBelow(other) ? this : other;
    }

    Fraction max(Fraction other) {
        return isBelow(other) ? other : this;
    }
}
