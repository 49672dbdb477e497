/** The chromatic index, which by Vizing's theorem is the largest degree Δ or one more. */
@NullMarked
package dev.chi.internal.edges;

import org.jspecify.annotations.NullMarked;
