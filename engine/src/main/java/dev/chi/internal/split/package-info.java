/**
 * One graph's reduction tree in parts, which can be solved at any time and on any machine, and are joined by Theorem II.3
 * of the thesis. Start at {@link dev.chi.internal.split.Cut}.
 */
@NullMarked
package dev.chi.internal.split;

import org.jspecify.annotations.NullMarked;
