/** Reads JSON, and graphs pasted from Python, Sage or Mathematica. Start at {@link dev.chi.internal.io.literal.LiteralParser}. */
@NullMarked
package dev.chi.internal.io.literal;

import org.jspecify.annotations.NullMarked;
