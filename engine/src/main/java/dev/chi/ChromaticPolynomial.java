package dev.chi;

import dev.chi.graph.Graph;
import dev.chi.internal.polynomial.Coefficients;
import dev.chi.internal.polynomial.Zykov;
import dev.chi.internal.search.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The polynomial whose value at k is the number of proper colorings of a graph from k colors. Immutable and exact. */
public final class ChromaticPolynomial {
    private final Zykov.Expansion expansion;

    private ChromaticPolynomial(Zykov.Expansion expansion) {
        this.expansion = expansion;
    }

    /**
     * Computes the polynomial on the calling thread. Of the options, only the time and memory limits apply.
     *
     * @return nothing if a limit is reached or the thread is interrupted; the interrupt stays set
     */
    public static Optional<ChromaticPolynomial> of(Graph graph, Options options) {
        long nanos = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Budget.UNLIMITED);
        AtomicLong freeBytes = new AtomicLong(options.memoryLimit());
        Budget budget = new Budget(nanos, freeBytes, Thread.currentThread()::isInterrupted);
        return Zykov.expand(graph, budget).map(ChromaticPolynomial::new);
    }

    /** Element i is the coefficient of x to the power i, for i from 0 to the number of vertices. */
    public List<BigInteger> powers() {
        return expansion.powers();
    }

    /**
     * Element i is the coefficient of x (x - 1) ... (x - i + 1), which is the number of ways to split the vertices into
     * exactly i independent sets.
     */
    public List<BigInteger> fallingFactorials() {
        return expansion.fallingFactorials();
    }

    /** The value at {@code x}, which may be negative. */
    public BigInteger at(BigInteger x) {
        return Coefficients.valueAt(x, powers());
    }

    /** The fewest colors for which there is a coloring. */
    public int chromaticNumber() {
        return Coefficients.lowestDegree(fallingFactorials());
    }

    /** Equal when the coefficients are, so that chromatically equivalent graphs can be grouped. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChromaticPolynomial that && powers().equals(that.powers());
    }

    @Override
    public int hashCode() {
        return powers().hashCode();
    }

    @Override
    public String toString() {
        return "ChromaticPolynomial" + powers();
    }
}
