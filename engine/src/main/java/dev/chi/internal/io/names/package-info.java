/** Builds graphs whose vertices have names. Start at {@link dev.chi.internal.io.names.NamedGraph}. */
@NullMarked
package dev.chi.internal.io.names;

import org.jspecify.annotations.NullMarked;
