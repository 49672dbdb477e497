package dev.chi.batch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a {@link Comparison} found. A ratio is empty unless the same engine did the same graphs on one thread.
 *
 * @param counts each record once, by the tightest bounds of any configuration
 * @param errors records that could not be read, or that did not fit in memory in some configuration
 * @param disagreements graphs with contradictory bounds or a failed check
 */
public record ComparisonSummary(
        List<Measurement> measurements, Counts counts, long errors, long disagreements, boolean cancelled) {
    /** Copies the list. */
    public ComparisonSummary {
        measurements = List.copyOf(measurements);
    }

    /** The wall time on one thread over that of {@code measured}. */
    public OptionalDouble speedUp(Measurement measured) {
        return sequential(measured)
                .map(one -> ratio(one.wall().toNanos(), measured.wall().toNanos()))
                .orElse(OptionalDouble.empty());
    }

    /** The speed-up per thread. */
    public OptionalDouble efficiency(Measurement measured) {
        return speedUp(measured).stream()
                .map(speedUp -> speedUp / measured.configuration().threads())
                .findAny();
    }

    /** The nodes of {@code measured} over those on one thread; under 1 when threads found a good bound sooner. */
    public OptionalDouble searchOverhead(Measurement measured) {
        return sequential(measured)
                .map(one -> ratio(measured.nodes(), one.nodes()))
                .orElse(OptionalDouble.empty());
    }

    private Optional<Measurement> sequential(Measurement measured) {
        Configuration wanted = new Configuration(measured.configuration().engine(), 1, Configuration.Mode.SEQUENTIAL);
        return measurements.stream()
                .filter(one -> one.configuration().equals(wanted) && one.graphs() == measured.graphs())
                .findAny();
    }

    private static OptionalDouble ratio(long above, long below) {
        return below == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) above / below);
    }
}
