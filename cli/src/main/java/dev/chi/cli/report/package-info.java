/** The pages of {@code --report}: self-contained HTML with figures, tables and charts. */
@NullMarked
package dev.chi.cli.report;

import org.jspecify.annotations.NullMarked;
