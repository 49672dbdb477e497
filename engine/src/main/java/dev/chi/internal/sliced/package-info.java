/**
 * Colors thousands of small graphs at once, each in one bit of every word. Start at {@link
 * dev.chi.internal.sliced.SlicedDsatur}.
 */
@NullMarked
package dev.chi.internal.sliced;

import org.jspecify.annotations.NullMarked;
