/**
 * Whether every deletion lowers a graph's chromatic number. Start at {@link dev.chi.internal.critical.DeletionSearch}.
 */
@NullMarked
package dev.chi.internal.critical;

import org.jspecify.annotations.NullMarked;
