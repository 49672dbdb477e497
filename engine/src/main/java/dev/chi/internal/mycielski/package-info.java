/**
 * Lower bounds from generalized Mycielskians, of which odd cycles are the smallest. Start at {@link
 * dev.chi.internal.mycielski.MycielskiWitness}.
 */
@NullMarked
package dev.chi.internal.mycielski;

import org.jspecify.annotations.NullMarked;
