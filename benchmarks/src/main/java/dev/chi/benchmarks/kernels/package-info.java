/** JMH benchmarks of the engine's hot paths. Nothing here is public API. */
@NullMarked
package dev.chi.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
