/**
 * Records as CSV and JSON Lines: one schema, one writer and one reader, for the commands, merging, verifying and Spark. What
 * those must spell alike is here too: units, and a refusal. Start
 * from {@link dev.chi.internal.record.Schema}.
 */
@NullMarked
package dev.chi.internal.record;

import org.jspecify.annotations.NullMarked;
