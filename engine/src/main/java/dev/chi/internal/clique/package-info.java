/** Large cliques, by greed, local search and exact search. Start at {@link dev.chi.internal.clique.MaxClique}. */
@NullMarked
package dev.chi.internal.clique;

import org.jspecify.annotations.NullMarked;
