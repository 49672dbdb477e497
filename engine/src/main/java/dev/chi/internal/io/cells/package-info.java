/** Splits text into rows and cells, whatever they mean. Start at {@link dev.chi.internal.io.cells.Rows}. */
@NullMarked
package dev.chi.internal.io.cells;

import org.jspecify.annotations.NullMarked;
