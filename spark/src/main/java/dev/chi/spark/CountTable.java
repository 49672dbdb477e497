package dev.chi.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The output of {@code chi count}: a line for each chromatic number, then for bounded and error if they occur. */
final class CountTable {
    private final List<Line> lines = new ArrayList<>();

    private record Line(String status, @Nullable Integer chi, long graphs) {}

    CountTable(Totals totals) {
        totals.byChi().forEach((chi, graphs) -> lines.add(new Line("optimal", chi, graphs)));
        lines.add(new Line("bounded", null, totals.bounded()));
        lines.add(new Line("error", null, totals.errors()));
        lines.removeIf(line -> line.graphs() == 0);
    }

    String csv() {
        StringBuilder text = new StringBuilder("chi,graphs\n");
        for (Line line : lines) {
            text.append(Objects.toString(line.chi(), line.status())).append(',');
            text.append(line.graphs()).append('\n');
        }
        return text.toString();
    }

    /** One partition, with the columns that the chi command gives in that format. */
    Dataset<Row> rows(SparkSession spark, StorageFormat format) {
        List<Row> rows = lines.stream()
                .map(line -> RowFactory.create(line.status(), line.chi(), line.graphs()))
                .toList();
        Dataset<Row> table = spark.createDataFrame(rows, StructType.fromDDL("status STRING, chi INT, graphs BIGINT"))
                .coalesce(1);
        return format == StorageFormat.CSV
                ? table.select(functions.expr("coalesce(string(chi), status) AS chi"), table.col("graphs"))
                : table;
    }
}
