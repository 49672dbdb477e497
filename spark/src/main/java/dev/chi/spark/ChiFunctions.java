package dev.chi.spark;

import dev.chi.internal.record.Units;
import java.time.Duration;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The SQL functions {@code chromatic_number(graph6)} and {@code color_graph(graph6)}, which also take sparse6.
 *
 * <p>The session's setting {@code spark.chi.timeLimit} is the time for each graph, by default {@code 10s}.
 */
public final class ChiFunctions {
    private static final String TIME_LIMIT = "spark.chi.timeLimit";

    private ChiFunctions() {}

    /** Adds both functions to a session. */
    public static void register(SparkSession spark) {
        spark.udf().register("chromatic_number", new ChromaticNumber(), DataTypes.IntegerType);
        spark.udf().register("color_graph", new ColorGraph(), StructType.fromDDL(ColorGraph.TYPE));
    }

    static Row solve(String text) {
        return TaskSolver.solve(text, () -> LimitOptions.of(timeLimit()));
    }

    private static Duration timeLimit() {
        try {
            return Units.duration(SQLConf.get().getConfString(TIME_LIMIT, "10s"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(TIME_LIMIT + ": " + e.getMessage(), e);
        }
    }
}
