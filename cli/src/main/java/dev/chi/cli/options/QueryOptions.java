package dev.chi.cli.options;

import dev.chi.internal.query.Query;
import dev.chi.internal.record.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which graphs solve, count and filter take, and in what form. */
public final class QueryOptions {
    public static final String KEYS = "n, m, min_degree, max_degree, components, triangles, girth, omega, alpha, chi,"
            + " edge_chi, colorings, polynomial, graph6";

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description =
                    "Only the graphs for which it holds, such as 'chi > omega and girth >= 4'. It has keys, numbers,"
                            + " + - * / %%, comparisons, and, or, not, brackets, ceil, floor, min and max.")
    public @Nullable String where;

    @Option(
            names = "--of",
            paramLabel = "NAME",
            description = "Color a derived graph: complement, square, total or strong. Only chi and colorings change.")
    public @Nullable String of;

    public boolean given() {
        return where != null || of != null;
    }

    /** The query for these keys, which have commas between them. */
    public Query query(@Nullable String keys, boolean edges) {
        try {
            return Query.parse(where, Query.names(keys), of, edges);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
