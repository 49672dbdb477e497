/**
 * The verify command. It rechecks saved results from the definitions, and uses no solver code.
 * Start from {@link dev.chi.cli.verify.VerifyCommand}.
 */
@NullMarked
package dev.chi.cli.verify;

import org.jspecify.annotations.NullMarked;
