/**
 * Reads a table only if its reading is settled. Its cells come from {@code io.cells}; {@code Frame} and {@code Table}
 * choose the rows, {@code Layouts} the columns and their layout, and {@code Suspects} questions the result. Start at
 * {@link dev.chi.internal.io.table.TableParser}.
 */
@NullMarked
package dev.chi.internal.io.table;

import org.jspecify.annotations.NullMarked;
