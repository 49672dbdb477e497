package dev.chi.format;

import java.util.Locale;

/** The formats that a {@link GraphWriter} writes. Vertices without names are numbered from 1 where a number is needed. */
public enum OutputFormat {
    /** One line for each graph. */
    GRAPH6,
    /** One line for each graph, shorter than graph6 when there are few edges. */
    SPARSE6,
    /** A {@code p edge N M} line and an {@code e U V} line for each edge. */
    DIMACS,
    /** A symmetric pattern matrix in coordinate form. */
    MATRIX_MARKET,
    /** One document with an element for each graph. Keeps names. */
    GRAPHML,
    /** One graph, as two names and a space on each line. A vertex without edges stands alone on its line. */
    EDGE_LIST,
    /** One graph, as comma-separated {@code source} and {@code target} columns. A vertex without edges has no target. */
    CSV,
    /** Rows of 0 and 1, which are comma-separated and named if the vertices have names. */
    ADJACENCY_MATRIX,
    /** A line {@code VERTEX: NEIGHBORS} for each vertex. Keeps names. */
    ADJACENCY_LIST;

    /** The name on the command line, such as {@code edge-list}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
