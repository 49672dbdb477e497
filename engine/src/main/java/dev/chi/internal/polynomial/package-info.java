/** The chromatic polynomial by Zykov's theorem (thesis II.1). Start at {@link dev.chi.internal.polynomial.Zykov}. */
@NullMarked
package dev.chi.internal.polynomial;

import org.jspecify.annotations.NullMarked;
