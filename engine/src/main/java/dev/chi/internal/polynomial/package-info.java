/** The chromatic polynomial by Zykov's theorem (thesis II.1). */
@NullMarked
package dev.chi.internal.polynomial;

import org.jspecify.annotations.NullMarked;
