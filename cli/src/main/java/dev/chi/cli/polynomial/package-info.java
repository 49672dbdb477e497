/**
 * The polynomial command, which prints chromatic polynomials.
 * Start from {@link dev.chi.cli.polynomial.PolynomialCommand}.
 */
@NullMarked
package dev.chi.cli.polynomial;

import org.jspecify.annotations.NullMarked;
