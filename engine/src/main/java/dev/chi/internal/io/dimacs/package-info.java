/** The DIMACS formats, text and binary. Start at {@link dev.chi.internal.io.dimacs.DimacsParser}. */
@NullMarked
package dev.chi.internal.io.dimacs;

import org.jspecify.annotations.NullMarked;
