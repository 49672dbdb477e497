/**
 * Solves small graphs straight from their graph6 or sparse6 bytes, with no object per graph. Start at {@link
 * dev.chi.internal.small.SmallGraphSolver}.
 */
@NullMarked
package dev.chi.internal.small;

import org.jspecify.annotations.NullMarked;
