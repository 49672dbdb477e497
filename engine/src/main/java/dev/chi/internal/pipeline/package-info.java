/** Takes blocks of input through the workers to ordered output, in bounded memory. Start at {@link dev.chi.internal.pipeline.Pipeline}. */
@NullMarked
package dev.chi.internal.pipeline;

import org.jspecify.annotations.NullMarked;
