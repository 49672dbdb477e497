/**
 * The files that a run writes: what may be replaced, and how an interrupted run is resumed.
 * Start from {@link dev.chi.internal.durable.ResultFile}.
 */
@NullMarked
package dev.chi.cli.output;

import org.jspecify.annotations.NullMarked;
