package dev.chi;

/** What must lower a graph's chromatic number, wherever it is done, for the graph to be critical. */
public enum Deletion {
    /** Deleting a vertex. */
    VERTEX,
    /** Deleting an edge, or a vertex: every proper subgraph needs fewer colors. */
    EDGE
}
