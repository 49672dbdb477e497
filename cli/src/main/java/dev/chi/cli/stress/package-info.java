/**
 * Solves graphs of known chromatic number in every way that Chi has, under hostile conditions. Start at {@link
 * dev.chi.cli.stress.StressCommand}.
 */
@NullMarked
package dev.chi.cli.stress;

import org.jspecify.annotations.NullMarked;
