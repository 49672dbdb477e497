/**
 * What every engine shares while it solves one graph: bounds, budget, workers and counters, and the ways to split a search. Start at {@link
 * dev.chi.internal.search.SolveContext}.
 */
@NullMarked
package dev.chi.internal.search;

import org.jspecify.annotations.NullMarked;
