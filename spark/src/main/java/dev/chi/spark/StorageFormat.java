package dev.chi.spark;

import dev.chi.internal.record.Spelling;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The formats of a job's output, each set up to write what the chi command does and to read it back unchanged. */
enum StorageFormat {
    PARQUET,
    CSV,
    JSON,
    /** Lines of graphs, which no option names. */
    TEXT;

    static StorageFormat ofTable(String name) {
        return Spelling.parse(new StorageFormat[] {PARQUET, CSV, JSON}, name);
    }

    DataFrameWriter<Row> writer(Dataset<Row> rows) {
        return rows.write().format(toString()).options(options());
    }

    Dataset<Row> read(SparkSession spark, StructType schema, Path directory) {
        String withoutGlobs = directory.toString().replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0");
        return reader(spark).format(toString()).schema(schema).load(withoutGlobs);
    }

    DataFrameReader reader(SparkSession spark) {
        return spark.read().options(options()).option("mode", "FAILFAST");
    }

    /** Spark's CSV would otherwise escape with the backslash, which is a character of graph6. */
    private Map<String, String> options() {
        return switch (this) {
            case PARQUET, TEXT -> Map.of();
            case CSV ->
                Map.of(
                        "header", "true",
                        "escape", "\"",
                        "multiLine", "true",
                        "ignoreLeadingWhiteSpace", "false",
                        "ignoreTrailingWhiteSpace", "false");
            case JSON -> Map.of("ignoreNullFields", "false", "maxStringLen", Integer.toString(Integer.MAX_VALUE));
        };
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
