/**
 * Measures passes over the same graphs, and checks that they agree. Start at {@link dev.chi.batch.Rounds}.
 */
@NullMarked
package dev.chi.internal.compare;

import org.jspecify.annotations.NullMarked;
