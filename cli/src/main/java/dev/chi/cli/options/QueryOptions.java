package dev.chi.cli.options;

import dev.chi.internal.query.Query;
import dev.chi.internal.record.Refusal;
import java.util.ArrayList;
import java.util.List;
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
                            + " + - * / %%, comparisons, and, or, not, brackets, ceil, floor, min and max. If repeated, all must hold.")
    public List<String> where = new ArrayList<>();

    @Option(
            names = "--of",
            paramLabel = "NAME",
            description = "Color a derived graph: complement, square, total or strong. Only chi and colorings change.")
    public @Nullable String of;

    public boolean given() {
        return !where.isEmpty() || of != null;
    }

    /** The query for these keys, each text of which may have several with commas between them. */
    public Query query(List<String> keys, boolean edges) {
        String all =
                where.isEmpty() ? null : where.size() == 1 ? where.get(0) : "(" + String.join(") and (", where) + ")";
        try {
            // Brackets must not reach from one condition into the next.
            where.forEach(condition -> Query.parse(condition, List.of(), of, edges));
            return Query.parse(all, Query.names(keys.isEmpty() ? null : String.join(",", keys)), of, edges);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }
}
