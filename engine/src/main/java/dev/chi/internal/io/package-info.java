/** Turns a source into blocks of records, whatever its format. Start at {@link dev.chi.internal.io.SourceReader}. */
@NullMarked
package dev.chi.internal.io;

import org.jspecify.annotations.NullMarked;
