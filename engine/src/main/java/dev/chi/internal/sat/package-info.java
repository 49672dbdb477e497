/** Colorability as a SAT problem, for the embedded library or an external program. */
@NullMarked
package dev.chi.internal.sat;

import org.jspecify.annotations.NullMarked;
