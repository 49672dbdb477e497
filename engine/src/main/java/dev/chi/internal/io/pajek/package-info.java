/** Reads Pajek networks. Start at {@link dev.chi.internal.io.pajek.PajekParser}. */
@NullMarked
package dev.chi.internal.io.pajek;

import org.jspecify.annotations.NullMarked;
