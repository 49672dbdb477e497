/**
 * Runs the engine on Apache Spark. Start from {@link dev.chi.spark.ChiJob} for the job, or from
 * {@link dev.chi.spark.ChiFunctions} for SQL.
 */
@NullMarked
package dev.chi.spark;

import org.jspecify.annotations.NullMarked;
