/**
 * The verify command. It judges saved results from the definitions and with the checker, and uses no solver code: what
 * {@link dev.chi.cli.propose} finds is checked like saved evidence. Start from {@link dev.chi.cli.verify.Verification}.
 */
@NullMarked
package dev.chi.cli.verify;

import org.jspecify.annotations.NullMarked;
