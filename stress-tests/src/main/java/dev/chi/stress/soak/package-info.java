/**
 * Solves graphs of known chromatic number in every way that Chi has, under hostile conditions. Start at {@link
 * dev.chi.stress.soak.Soak}.
 */
@NullMarked
package dev.chi.stress.soak;

import org.jspecify.annotations.NullMarked;
