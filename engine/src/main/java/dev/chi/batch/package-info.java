/** Solves streams of graphs in parallel and in bounded memory. Start at {@link dev.chi.batch.Batch}. */
@NullMarked
package dev.chi.batch;

import org.jspecify.annotations.NullMarked;
