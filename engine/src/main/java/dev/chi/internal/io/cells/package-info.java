/** The first step in reading a table: lines into cells. Start at {@link dev.chi.internal.io.cells.RowReader}. */
@NullMarked
package dev.chi.internal.io.cells;

import org.jspecify.annotations.NullMarked;
