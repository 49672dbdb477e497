/**
 * Coloring as a cover by independent sets: listing, weighing and choosing them. Start at {@link
 * dev.chi.internal.cover.Weighting}.
 */
@NullMarked
package dev.chi.internal.cover;

import org.jspecify.annotations.NullMarked;
