/** Joins the outputs of shards into that of the whole run. Start from {@link dev.chi.cli.merge.MergeCommand}. */
@NullMarked
package dev.chi.cli.merge;

import org.jspecify.annotations.NullMarked;
