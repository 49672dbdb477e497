/**
 * The chromatic index, which by Vizing's theorem is the largest degree Δ or one more. Start at {@link
 * dev.chi.internal.edges.ChromaticIndex}.
 */
@NullMarked
package dev.chi.internal.edges;

import org.jspecify.annotations.NullMarked;
