/** The concurrent structures that keep a batch's output in order and its memory bounded. */
@NullMarked
package dev.chi.internal.pipeline;

import org.jspecify.annotations.NullMarked;
