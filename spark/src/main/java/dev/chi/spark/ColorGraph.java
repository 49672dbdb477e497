package dev.chi.spark;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** The SQL function {@code color_graph}, as a class that PySpark's {@code registerJavaFunction} can name. */
public final class ColorGraph implements UDF1<@Nullable String, @Nullable Row> {
    static final String TYPE =
            "n INT, m BIGINT, status STRING, chi INT, lower INT, upper INT, coloring ARRAY<INT>, message STRING";

    private static final long serialVersionUID = 1;

    /** Proven bounds and a coloring that attains the upper one, or an error; null only for a null record. */
    @Override
    public @Nullable Row call(@Nullable String graph6) {
        if (graph6 == null) {
            return null;
        }
        Answer answer = ChiFunctions.solve(graph6);
        if (answer instanceof Answer.Bounds bounds) {
            return RowFactory.create(
                    bounds.order(),
                    bounds.size(),
                    bounds.status(),
                    bounds.chi(),
                    bounds.lower(),
                    bounds.upper(),
                    bounds.coloring(),
                    null);
        }
        String message = ((Answer.Failure) answer).message();
        return RowFactory.create(null, null, answer.status(), null, null, null, null, message);
    }
}
