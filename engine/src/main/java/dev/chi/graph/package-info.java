/** The immutable graph, its builder and the graph families. Start from {@link dev.chi.graph.Graph}. */
@NullMarked
package dev.chi.graph;

import org.jspecify.annotations.NullMarked;
