/** The solver, its options and its results. Start at {@link dev.chi.Solver}. */
@NullMarked
package dev.chi;

import org.jspecify.annotations.NullMarked;
