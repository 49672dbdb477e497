/** Reads a user's graphs for the soak and the simulation. Start at {@link dev.chi.stress.input.GraphFiles}. */
@NullMarked
package dev.chi.stress.input;

import org.jspecify.annotations.NullMarked;
