/** Self-contained HTML pages of figures, tables and charts. The commands decide what goes on them. */
@NullMarked
package dev.chi.cli.report;

import org.jspecify.annotations.NullMarked;
