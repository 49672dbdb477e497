package dev.chi.batch;

import java.util.OptionalDouble;

/**
 * How far one {@link Measurement} can be trusted. The ends of the interval are empty where the speed-up is, and after a
 * single pass over a short input.
 *
 * @param repeats the measured passes that every graph had
 * @param speedUpLow the lower end of a 95% confidence interval for {@link ComparisonSummary#speedUp}
 * @param speedUpHigh its upper end
 * @param otherLoad the cores that other programs kept busy during the comparison, if that could be measured
 */
public record Precision(int repeats, OptionalDouble speedUpLow, OptionalDouble speedUpHigh, OptionalDouble otherLoad) {}
