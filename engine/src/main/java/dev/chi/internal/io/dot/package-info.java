/** Reads Graphviz's DOT language. Start at {@link dev.chi.internal.io.dot.DotParser}. */
@NullMarked
package dev.chi.internal.io.dot;

import org.jspecify.annotations.NullMarked;
