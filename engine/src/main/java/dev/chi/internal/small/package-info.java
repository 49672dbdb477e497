/** Solves small graphs straight from their graph6 or sparse6 bytes, with no object per graph. */
@NullMarked
package dev.chi.internal.small;

import org.jspecify.annotations.NullMarked;
