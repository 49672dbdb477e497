/** The immutable graph, its builder and the graph families. */
@NullMarked
package dev.chi.graph;

import org.jspecify.annotations.NullMarked;
