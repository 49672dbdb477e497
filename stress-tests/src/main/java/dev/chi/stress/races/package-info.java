/** jcstress tests of the engine's own classes. Each has two actors, so that two cores run them all. */
@NullMarked
package dev.chi.stress.races;

import org.jspecify.annotations.NullMarked;
