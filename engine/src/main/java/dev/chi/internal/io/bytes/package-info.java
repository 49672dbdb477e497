/** What every reader stands on: decompression, encodings, lines, limits and faults. Start at {@link dev.chi.internal.io.bytes.LineInput}. */
@NullMarked
package dev.chi.internal.io.bytes;

import org.jspecify.annotations.NullMarked;
