/** Graphs that are derived from others, with the names of their vertices. Start at {@link dev.chi.internal.transform.Transform}. */
@NullMarked
package dev.chi.internal.transform;

import org.jspecify.annotations.NullMarked;
