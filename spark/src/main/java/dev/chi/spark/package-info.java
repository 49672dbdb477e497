/** The engine on Apache Spark: {@link dev.chi.spark.ChiJob} for files, {@link dev.chi.spark.ChiFunctions} for SQL. */
@NullMarked
package dev.chi.spark;

import org.jspecify.annotations.NullMarked;
