package dev.chi.spark;

import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** The SQL function {@code chromatic_number}, as a class that PySpark's {@code registerJavaFunction} can name. */
public final class ChromaticNumber implements UDF1<@Nullable String, @Nullable Integer> {
    private static final long serialVersionUID = 1;

    /** The chromatic number, or null if the record is null, unreadable or unproven at the time limit. */
    @Override
    public @Nullable Integer call(@Nullable String graph6) {
        return graph6 == null ? null : (Integer) ChiFunctions.solve(graph6).get(ColorGraph.CHI);
    }
}
