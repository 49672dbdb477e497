/**
 * The thesis command, which reruns the experiments of 1972.
 * Start from {@link dev.chi.cli.thesis.ThesisCommand}.
 */
@NullMarked
package dev.chi.cli.thesis;

import org.jspecify.annotations.NullMarked;
