/** The words and numbers of a line. Start at {@link dev.chi.internal.io.words.Words}. */
@NullMarked
package dev.chi.internal.io.words;

import org.jspecify.annotations.NullMarked;
