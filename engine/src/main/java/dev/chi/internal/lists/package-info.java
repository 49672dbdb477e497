/**
 * Coloring with a list of allowed colors for each vertex, by reduction to the engines' problem. Start at {@link
 * dev.chi.internal.lists.ListSearch}.
 */
@NullMarked
package dev.chi.internal.lists;

import org.jspecify.annotations.NullMarked;
