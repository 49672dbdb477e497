/** Matrix Market. Start at {@link dev.chi.internal.io.matrixmarket.MatrixMarketParser}. */
@NullMarked
package dev.chi.internal.io.matrixmarket;

import org.jspecify.annotations.NullMarked;
