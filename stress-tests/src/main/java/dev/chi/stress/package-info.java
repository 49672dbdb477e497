/**
 * Runs the jcstress tests and judges their results, and soaks the engines in whole solves. Start at {@link
 * dev.chi.stress.Stress}.
 */
@NullMarked
package dev.chi.stress;

import org.jspecify.annotations.NullMarked;
