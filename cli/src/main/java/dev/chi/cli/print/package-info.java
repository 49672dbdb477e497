/**
 * Prints the outcomes of a batch. Workers run this code for every graph, so it is a hot path.
 * Start from {@link dev.chi.internal.pipeline.Printer}.
 */
@NullMarked
package dev.chi.cli.print;

import org.jspecify.annotations.NullMarked;
