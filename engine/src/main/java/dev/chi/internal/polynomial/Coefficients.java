package dev.chi.internal.polynomial;

import java.math.BigInteger;
import java.util.List;

/** What follows from the coefficients of a polynomial, from degree 0 up. */
public final class Coefficients {
    private Coefficients() {}

    public static BigInteger valueAt(BigInteger x, List<BigInteger> powers) {
        BigInteger value = BigInteger.ZERO;
        for (int i = powers.size() - 1; i >= 0; i--) {
            value = value.multiply(x).add(powers.get(i));
        }
        return value;
    }

    /** Among falling factorials, this is the chromatic number. */
    public static int lowestDegree(List<BigInteger> coefficients) {
        int degree = 0;
        while (coefficients.get(degree).signum() == 0) {
            degree++;
        }
        return degree;
    }
}
