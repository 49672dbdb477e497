/**
 * Runs that outlive their process: the output file and its resume state, retrying what was left open, and merging shards. Start
 * at {@link dev.chi.internal.durable.Run} and {@link dev.chi.internal.durable.Merge}.
 */
@NullMarked
package dev.chi.internal.durable;

import org.jspecify.annotations.NullMarked;
