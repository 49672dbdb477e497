/**
 * The compare command: engines and thread counts side by side.
 * Start from {@link dev.chi.cli.compare.CompareCommand}.
 */
@NullMarked
package dev.chi.cli.compare;

import org.jspecify.annotations.NullMarked;
