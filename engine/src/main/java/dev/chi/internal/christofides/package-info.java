/**
 * Christofides' algorithm (thesis chapter III): a breadth-first search that removes one independent set per color.
 * Start at {@link dev.chi.internal.christofides.Christofides}.
 */
@NullMarked
package dev.chi.internal.christofides;

import org.jspecify.annotations.NullMarked;
