package dev.chi.batch;

import org.HdrHistogram.Histogram;

/**
 * The distribution of the time that a graph took.
 *
 * @param nanos in nanoseconds, to three significant digits
 * @param sampled whether some timings stand for neighboring graphs that were not timed
 */
public record Latency(Histogram nanos, boolean sampled) {}
