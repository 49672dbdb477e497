package dev.chi.format;

import java.util.Locale;

/** The formats that a {@link GraphReader} reads. */
public enum InputFormat {
    /** Decide from the content, with the file's extension as a hint. */
    AUTO,
    /** nauty's graph6. Lines of sparse6 may be mixed in. */
    GRAPH6,
    /** nauty's sparse6, plain or incremental. Lines of graph6 may be mixed in. */
    SPARSE6,
    /** A {@code p edge N M} line, then {@code e U V} lines; or the binary form of the same challenge. */
    DIMACS,
    /** A square Matrix Market matrix, whose nonzero entries are the edges. {@link #GROUPS} reads one of any shape. */
    MATRIX_MARKET,
    /** GraphML. */
    GRAPHML,
    /** Two vertex names on each row, as plain text, CSV or TSV. */
    EDGE_LIST,
    /** A square table of numbers, with or without names. */
    ADJACENCY_MATRIX,
    /** A vertex and its neighbors on each row. */
    ADJACENCY_LIST,
    /** Rows whose items all conflict with each other, such as one student's exams. */
    GROUPS,

    /** A line {@code N M}, perhaps with flags for weights, and then the neighbors of one vertex on each line. */
    METIS,

    /** Pajek's {@code *Vertices}, with edges, arcs or a matrix. */
    PAJEK,

    /** Graphviz's DOT. */
    DOT,

    /** The Graph Modelling Language. */
    GML,

    /** Gephi's GEXF. */
    GEXF,

    /** Node-link JSON, or lists and dictionaries pasted from Python, Sage or Mathematica. */
    LITERAL,
    /** plantri's binary planar code, with or without its header. The embedding is dropped. */
    PLANAR_CODE;

    /** The name on the command line, such as {@code edge-list}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
