/** The polynomial command. */
@NullMarked
package dev.chi.cli.polynomial;

import org.jspecify.annotations.NullMarked;
