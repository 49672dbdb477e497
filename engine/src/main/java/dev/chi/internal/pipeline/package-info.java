/**
 * Runs any job: takes blocks of input through the workers to ordered output, in bounded memory, and past hard graphs. Start at
 * {@link dev.chi.internal.pipeline.Job} and {@link dev.chi.internal.pipeline.Pipeline}.
 */
@NullMarked
package dev.chi.internal.pipeline;

import org.jspecify.annotations.NullMarked;
