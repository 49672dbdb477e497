/** Reads the graph files of METIS. Start at {@link dev.chi.internal.io.metis.MetisParser}. */
@NullMarked
package dev.chi.internal.io.metis;

import org.jspecify.annotations.NullMarked;
