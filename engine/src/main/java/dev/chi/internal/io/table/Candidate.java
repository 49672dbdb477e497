package dev.chi.internal.io.table;

import dev.chi.internal.io.bytes.Parser;
import java.util.function.Supplier;

/**
 * A way to read a table, for which a recogniser has found evidence.
 *
 * @param option what the rows would be, and the option that says so
 * @param parser may refuse the table, if the layout is evident and its details are not
 */
record Candidate(Evidence evidence, String option, Supplier<Parser> parser) {
    /** From the weakest to the strongest. */
    enum Evidence {
        /** Each row has two names. The parser checks the rest when it has seen them all. */
        PAIRS,

        /** Every edge is listed from both ends. */
        SYMMETRY,

        /** The header says what the columns hold. */
        HEADER,

        /** The rows fit a size: they are a square, or as many as their first line says. */
        SIZE,

        /** A colon follows each vertex, or each cell is a mark under a name. */
        MARK,

        /** The file's name says so. */
        EXTENSION
    }
}
