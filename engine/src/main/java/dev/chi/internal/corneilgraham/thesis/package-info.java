/**
 * The Corneil-Graham algorithm with its 1972 heuristics (thesis II.3, II.4 and appendix I). Start at {@link
 * dev.chi.internal.corneilgraham.thesis.ThesisReduction}.
 */
@NullMarked
package dev.chi.internal.corneilgraham.thesis;

import org.jspecify.annotations.NullMarked;
