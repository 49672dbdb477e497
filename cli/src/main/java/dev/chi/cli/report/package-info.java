/**
 * The pages of {@code --report}: self-contained HTML with figures, tables and charts.
 * Start from {@link dev.chi.cli.report.ReportPage}.
 */
@NullMarked
package dev.chi.cli.report;

import org.jspecify.annotations.NullMarked;
