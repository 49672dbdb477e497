/**
 * JMH benchmarks of the engine's hot paths. Nothing here is public API. Start at {@link
 * dev.chi.benchmarks.kernels.Kernel}.
 */
@NullMarked
package dev.chi.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
