/** Holds the text of proofs, on disk once it is long. Start at {@link dev.chi.internal.proof.text.ProofText}. */
@NullMarked
package dev.chi.internal.proof.text;

import org.jspecify.annotations.NullMarked;
