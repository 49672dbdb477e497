/**
 * The solver's part in verify: it proposes colorings and proofs, and is believed in nothing.
 * Start from {@link dev.chi.cli.propose.Proposer}.
 */
@NullMarked
package dev.chi.cli.propose;

import org.jspecify.annotations.NullMarked;
