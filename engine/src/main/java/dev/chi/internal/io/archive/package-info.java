/** Lists and opens the files inside zip and tar archives, without unpacking them. Start at {@link dev.chi.internal.io.archive.Archive}. */
@NullMarked
package dev.chi.internal.io.archive;

import org.jspecify.annotations.NullMarked;
