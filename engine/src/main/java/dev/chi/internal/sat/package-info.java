/**
 * Colorability as a SAT problem, for the embedded solver or an external program. Start at {@link
 * dev.chi.internal.sat.ColoringFormula}.
 */
@NullMarked
package dev.chi.internal.sat;

import org.jspecify.annotations.NullMarked;
