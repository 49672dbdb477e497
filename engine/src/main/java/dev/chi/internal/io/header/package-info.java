/** Finds the titles and the header above a table, and what their words say. Start at {@link dev.chi.internal.io.header.Preamble}. */
@NullMarked
package dev.chi.internal.io.header;

import org.jspecify.annotations.NullMarked;
