/** What every engine shares while it solves one graph: bounds, budget, workers and counters. */
@NullMarked
package dev.chi.internal.search;

import org.jspecify.annotations.NullMarked;
