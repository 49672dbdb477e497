package dev.chi.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.classic.UDFRegistration;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChiFunctionsTest {
    private final SparkSession spark = LocalSpark.SESSION.newSession();

    @BeforeEach
    void register() {
        ChiFunctions.register(spark);
    }

    @Test
    void chromaticNumberGivesRow7AndClosesItsSolvers() {
        view(Samples.ALL_7);
        assertThat(query("SELECT chromatic_number(value) AS chi, count(*) FROM graphs GROUP BY chi ORDER BY chi"))
                .hasToString("[[1,1], [2,87], [3,579], [4,318], [5,52], [6,6], [7,1]]");
        assertThat(TaskSolver.openSolvers()).isZero();
    }

    @Test
    void anUnprovenGraphGivesNullOrBounds() {
        spark.conf().set("spark.chi.timeLimit", "50ms");
        view(List.of(Samples.HOPELESS));
        Row row = query("SELECT chromatic_number(value), g.* FROM (SELECT value, color_graph(value) AS g FROM graphs)")
                .get(0);
        assertThat(row.isNullAt(0) && row.isNullAt(row.fieldIndex("chi"))).isTrue();
        assertThat(row.<String>getAs("status")).isEqualTo("bounded");
        int upper = row.<Integer>getAs("upper");
        assertThat(row.<Integer>getAs("lower")).isBetween(2, upper - 1);
        assertThat(Samples.isColoring(Samples.HOPELESS, row.getList(row.fieldIndex("coloring")), upper))
                .isTrue();
    }

    @Test
    void badRecordsAreNullsAndErrorRows() {
        view(Arrays.asList(">>graph6<<Bw\r\n", ":BcN", "?", "F??", "", ";f", null));
        List<Row> rows = query("SELECT chromatic_number(value), color_graph(value).status, color_graph(value).message"
                + " FROM graphs");
        assertThat(rows).extracting(row -> row.get(0)).containsExactly(3, 3, 0, null, null, null, null);
        assertThat(rows)
                .extracting(row -> row.get(1))
                .containsExactly("optimal", "optimal", "optimal", "error", "error", "error", null);
        assertThat(rows.get(3).getString(2)).contains("truncated");
        assertThat(rows.get(5).getString(2)).contains("incremental sparse6");
    }

    /** This is the call that PySpark's registerJavaFunction makes. Literal rows are evaluated on the driver. */
    @Test
    void theFunctionsCanBeRegisteredByClassName() {
        UDFRegistration registry = (UDFRegistration) spark.udf();
        registry.registerJava("chi", "dev.chi.spark.ChromaticNumber", DataTypes.IntegerType);
        registry.registerJava("color", "dev.chi.spark.ColorGraph", StructType.fromDDL(ColorGraph.TYPE));
        assertThat(query("SELECT chi(g), color(g).m FROM VALUES ('Bw') AS t(g)"))
                .hasToString("[[3,3]]");
    }

    @Test
    void theTimeLimitReachesTasks() {
        spark.conf().set("spark.chi.timeLimit", "soon");
        view(List.of(Samples.TRIANGLE));
        assertThatThrownBy(() -> query("SELECT chromatic_number(value) FROM graphs"))
                .hasStackTraceContaining("spark.chi.timeLimit: expected a time");
    }

    /** Made from an RDD, so that tasks do the work. */
    private void view(List<String> records) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        spark.createDataset(context.parallelize(records, 2).rdd(), Encoders.STRING())
                .createOrReplaceTempView("graphs");
    }

    private List<Row> query(String sql) {
        return spark.sql(sql).collectAsList();
    }
}
