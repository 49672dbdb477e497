/**
 * The options that several commands share, and the parsers of their values.
 * Start from {@link dev.chi.cli.options.SolverOptions}.
 */
@NullMarked
package dev.chi.cli.options;

import org.jspecify.annotations.NullMarked;
