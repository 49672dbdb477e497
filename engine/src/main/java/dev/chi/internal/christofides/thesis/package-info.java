/**
 * Christofides' algorithm as the 1972 program ran it (thesis III.3 and appendix II). Start at {@link
 * dev.chi.internal.christofides.thesis.ThesisSearch}.
 */
@NullMarked
package dev.chi.internal.christofides.thesis;

import org.jspecify.annotations.NullMarked;
