/** The auto engine: methods that cooperate through one pair of shared bounds. */
@NullMarked
package dev.chi.internal.portfolio;

import org.jspecify.annotations.NullMarked;
