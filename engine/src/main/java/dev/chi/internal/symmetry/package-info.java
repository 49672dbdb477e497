/**
 * Automorphisms, and the colorings that a group of them maps to themselves. Start at {@link
 * dev.chi.internal.symmetry.Symmetries}.
 */
@NullMarked
package dev.chi.internal.symmetry;

import org.jspecify.annotations.NullMarked;
