/** Christofides' algorithm (thesis chapter III): a breadth-first search that removes one independent set per color. */
@NullMarked
package dev.chi.internal.christofides;

import org.jspecify.annotations.NullMarked;
