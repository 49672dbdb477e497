/**
 * Lower bounds from complete bipartite subgraphs, for graphs that need many colors and have no large clique. Start at {@link
 * dev.chi.internal.biclique.SquareParity}.
 */
@NullMarked
package dev.chi.internal.biclique;

import org.jspecify.annotations.NullMarked;
