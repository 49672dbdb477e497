package dev.chi.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** An immutable polynomial in x with integer coefficients. */
final class Polynomial {
    static final Polynomial ONE = new Polynomial(new BigInteger[] {BigInteger.ONE});

    /** From the constant term up. */
    private final BigInteger[] coefficients;

    private Polynomial(BigInteger[] coefficients) {
        this.coefficients = coefficients;
    }

    List<BigInteger> coefficients() {
        return List.of(coefficients);
    }

    Polynomial plus(Polynomial other) {
        if (other.coefficients.length > coefficients.length) {
            return other.plus(this);
        }
        BigInteger[] sum = coefficients.clone();
        for (int i = 0; i < other.coefficients.length; i++) {
            sum[i] = sum[i].add(other.coefficients[i]);
        }
        return new Polynomial(sum);
    }

    /** The product of a constant with another. */
    Polynomial times(int factor) {
        return new Polynomial(new BigInteger[] {coefficients[0].multiply(BigInteger.valueOf(factor))});
    }

    /** The product with x - root. */
    Polynomial timesLinear(int root) {
        BigInteger factor = BigInteger.valueOf(root);
        BigInteger[] product = new BigInteger[coefficients.length + 1];
        product[0] = BigInteger.ZERO;
        System.arraycopy(coefficients, 0, product, 1, coefficients.length);
        for (int i = 0; i < coefficients.length && root != 0; i++) {
            product[i] = product[i].subtract(coefficients[i].multiply(factor));
        }
        return new Polynomial(product);
    }

    /** The coefficients of 1, x, x(x - 1), ...: the remainders of dividing by x, then x - 1, and so on. */
    List<BigInteger> fallingFactorials(Runnable poll) {
        BigInteger[] terms = Arrays.copyOf(coefficients, coefficients.length);
        for (int root = 1; root < terms.length; root++) {
            poll.run();
            BigInteger factor = BigInteger.valueOf(root);
            for (int i = terms.length - 2; i >= root; i--) {
                terms[i] = terms[i].add(terms[i + 1].multiply(factor));
            }
        }
        return List.of(terms);
    }

    /** About how much heap it takes. */
    long bytes() {
        long bytes = 32;
        for (BigInteger coefficient : coefficients) {
            bytes += 72 + coefficient.bitLength() / 8;
        }
        return bytes;
    }
}
