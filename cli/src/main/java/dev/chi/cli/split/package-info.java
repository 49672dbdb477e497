/** Solving one graph in parts, and merging them. */
@NullMarked
package dev.chi.cli.split;

import org.jspecify.annotations.NullMarked;
