/**
 * jcstress tests of the engine's own classes. Each has two actors, so that two cores run them all. Start at {@link
 * dev.chi.stress.races.AlphaNeverRises}.
 */
@NullMarked
package dev.chi.stress.races;

import org.jspecify.annotations.NullMarked;
