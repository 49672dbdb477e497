/**
 * Reductions that shrink or split a graph, and can be undone on its colorings. Start at {@link
 * dev.chi.internal.reduce.Reducer}.
 */
@NullMarked
package dev.chi.internal.reduce;

import org.jspecify.annotations.NullMarked;
