package dev.chi.format;

import java.util.Locale;

/** The formats that a {@link GraphWriter} writes. */
public enum OutputFormat {
    /** One line for each graph. */
    GRAPH6,
    /** One line for each graph, shorter than graph6 when there are few edges. */
    SPARSE6,
    /** A {@code p edge N M} line and an {@code e U V} line for each edge. */
    DIMACS;

    /** The name on the command line, such as {@code graph6}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
