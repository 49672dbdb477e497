package dev.chi.cli.polynomial;

import dev.chi.cli.text.Quoting;
import dev.chi.internal.job.PolynomialJob;
import dev.chi.internal.pipeline.Printer;
import dev.chi.internal.polynomial.Coefficients;
import dev.chi.internal.record.Page;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Prints polynomials for people.
 *
 * @param points the values of x at which to evaluate
 */
record PolynomialTable(List<BigInteger> points) implements Printer<PolynomialJob.Expanded> {
    @Override
    public void print(PolynomialJob.Expanded graph, Page page) {
        page.put(Quoting.plain(graph.source()) + " #" + graph.index());
        page.put(graph.failed() ? "" : "  n=" + graph.order() + " m=" + graph.size());
        if (!graph.answered()) {
            page.put("  " + graph.status() + ": " + Quoting.plain(String.valueOf(graph.message())) + "\n");
            return;
        }
        List<BigInteger> powers = graph.expansion().powers();
        page.put(" chi=" + graph.chi());
        page.put("\n  P(x) = " + sum(powers, i -> i == 1 ? "x" : "x^" + i));
        page.put("\n       = " + sum(graph.expansion().fallingFactorials(), i -> "(x)_" + i));
        points.forEach(x -> page.put("\n  P(" + x + ") = " + Coefficients.valueAt(x, powers)));
        page.put('\n');
    }

    /** The terms from the highest down. The leading coefficient of a chromatic polynomial is 1. */
    private static String sum(List<BigInteger> coefficients, IntFunction<String> basis) {
        StringBuilder sum = new StringBuilder();
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            BigInteger size = coefficients.get(i).abs();
            if (size.signum() != 0) {
                sum.append(sum.isEmpty() ? "" : coefficients.get(i).signum() < 0 ? " - " : " + ");
                sum.append(i > 0 && size.equals(BigInteger.ONE) ? "" : size).append(i > 0 ? basis.apply(i) : "");
            }
        }
        return sum.toString();
    }
}
