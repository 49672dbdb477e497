/** Estimates how the search of one graph scales to more cores than there are. Start at {@link dev.chi.stress.simulation.Simulate}. */
@NullMarked
package dev.chi.stress.simulation;

import org.jspecify.annotations.NullMarked;
