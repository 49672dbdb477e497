package dev.chi.spark;

import dev.chi.Options;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.query.Query;
import dev.chi.internal.record.RecordFormat;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The output of {@code chi count} as a table of one partition, with the columns that it has as CSV or as JSON Lines. */
final class CountTable {
    private CountTable() {}

    static Dataset<Row> ofCsv(SparkSession spark, String text) {
        return StorageFormat.CSV.reader(spark).csv(lines(spark, text)).coalesce(1);
    }

    /** A key has the type that it has in a record. */
    static Dataset<Row> ofJson(SparkSession spark, String text, Query query, boolean examples) {
        SolveFields fields = SolveFields.of(Options.defaults(), false, false).with(query);
        StructType types = new Columns<>(fields.schema(RecordFormat.CSV).fields(), StorageFormat.JSON).type();
        StructType columns = StructType.fromDDL("status STRING");
        for (Measure key : query.keys()) {
            columns = columns.add(types.apply(key.key()));
        }
        columns = columns.add("graphs", "BIGINT");
        return StorageFormat.JSON
                .reader(spark)
                .schema(examples ? columns.add("examples", "ARRAY<STRING>") : columns)
                .json(lines(spark, text));
    }

    private static Dataset<String> lines(SparkSession spark, String text) {
        return spark.createDataset(text.lines().toList(), Encoders.STRING()).coalesce(1);
    }
}
