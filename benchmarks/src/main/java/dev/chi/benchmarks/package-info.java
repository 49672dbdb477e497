/**
 * Whole-process benchmarks of the {@code chi} command. Nothing here is public API. Start at {@link
 * dev.chi.benchmarks.Main}.
 */
@NullMarked
package dev.chi.benchmarks;

import org.jspecify.annotations.NullMarked;
