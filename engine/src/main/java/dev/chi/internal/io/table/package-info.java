/** Rows and cells as edge lists, matrices, adjacency lists or groups. Start at {@link dev.chi.internal.io.table.TableDetector}. */
@NullMarked
package dev.chi.internal.io.table;

import org.jspecify.annotations.NullMarked;
