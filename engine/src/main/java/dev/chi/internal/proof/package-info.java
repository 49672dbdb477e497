/** Turns the proof that a lower bound carries into a certificate or an explanation. Start at {@link dev.chi.internal.proof.Certifier}. */
@NullMarked
package dev.chi.internal.proof;

import org.jspecify.annotations.NullMarked;
