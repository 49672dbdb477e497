/** Whole-process benchmarks of the {@code chi} command. Nothing here is public API. */
@NullMarked
package dev.chi.benchmarks;

import org.jspecify.annotations.NullMarked;
