/** Turns a sheet of an Excel workbook into the text of a table. Start at {@link dev.chi.internal.io.workbook.Workbook}. */
@NullMarked
package dev.chi.internal.io.workbook;

import org.jspecify.annotations.NullMarked;
