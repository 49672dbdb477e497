/**
 * The command of the stress tests, and the judging of jcstress's results. Start at {@link
 * dev.chi.stress.Stress}.
 */
@NullMarked
package dev.chi.stress;

import org.jspecify.annotations.NullMarked;
