/**
 * Colorings found without a proof: greedy passes and local searches. Start at {@link
 * dev.chi.internal.heuristic.Dsatur}.
 */
@NullMarked
package dev.chi.internal.heuristic;

import org.jspecify.annotations.NullMarked;
