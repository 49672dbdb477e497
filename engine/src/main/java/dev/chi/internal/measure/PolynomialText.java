package dev.chi.internal.measure;

import dev.chi.internal.polynomial.WordPolynomial;
import dev.chi.internal.polynomial.Zykov;
import java.math.BigInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The coefficients of the chromatic polynomial from degree 0 up, with spaces between them. */
final class PolynomialText extends Description {
    PolynomialText() {
        super("polynomial");
    }

    @Override
    public @Nullable String of(Frame frame) {
        int order = frame.graph.order();
        if (order > WordPolynomial.MAX_ORDER) {
            return null;
        } else if (frame.polynomials == null) {
            frame.polynomials = new WordPolynomial();
        }
        long[] powers = frame.polynomials.powers(frame.graph.rows(), order);
        StringBuilder text = new StringBuilder(64).append(powers[0]);
        for (int degree = 1; degree <= order; degree++) {
            text.append(' ').append(powers[degree]);
        }
        return text.toString();
    }

    @Override
    public @Nullable String of(Subject subject) {
        return subject.search(budget -> Zykov.expand(subject.graph, budget))
                .map(found -> found.powers().stream().map(BigInteger::toString).collect(Collectors.joining(" ")))
                .orElse(null);
    }
}
