package dev.chi.spark;

import dev.chi.Result;
import dev.chi.graph.Graph;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** The SQL function {@code color_graph}, as a class that PySpark's {@code registerJavaFunction} can name. */
public final class ColorGraph implements UDF1<@Nullable String, @Nullable Row> {
    static final String TYPE =
            "n INT, m BIGINT, status STRING, chi INT, lower INT, upper INT, coloring ARRAY<INT>, message STRING";

    /** The place of {@code chi} among those. */
    static final int CHI = 3;

    private static final long serialVersionUID = 1;

    /** Proven bounds and a coloring that attains the upper one, or an error; null only for a null record. */
    @Override
    public @Nullable Row call(@Nullable String graph6) {
        return graph6 == null ? null : ChiFunctions.solve(graph6);
    }

    static Row row(Graph graph, Result result) {
        Integer chi = result.lower() == result.upper() ? result.upper() : null;
        String status = chi != null ? "optimal" : "bounded";
        return RowFactory.create(
                graph.order(), graph.size(), status, chi, result.lower(), result.upper(), result.coloring(), null);
    }

    static Row error(String message) {
        return RowFactory.create(null, null, "error", null, null, null, null, message);
    }
}
