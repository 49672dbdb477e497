/** nauty's graph6 and sparse6. Start at {@link dev.chi.internal.io.nauty.NautyParser}. */
@NullMarked
package dev.chi.internal.io.nauty;

import org.jspecify.annotations.NullMarked;
