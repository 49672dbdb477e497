/** Decides a condition and finds the wanted keys with the least work. Start at {@link dev.chi.internal.query.Query}. */
@NullMarked
package dev.chi.internal.query;

import org.jspecify.annotations.NullMarked;
