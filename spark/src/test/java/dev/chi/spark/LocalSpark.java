package dev.chi.spark;

import dev.chi.Options;
import dev.chi.internal.job.SolveFields;
import dev.chi.internal.record.RecordFormat;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of all tests: two task slots on loopback, and two attempts at a task. */
final class LocalSpark {
    static final SparkSession SESSION = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .config("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
            // Tests may be paused for any length of time.
            .config("spark.network.timeout", "1d")
            .getOrCreate();

    record Run(int code, String out, String err) {}

    private LocalSpark() {}

    /** The columns of solve, with or without --coloring and --stats. */
    static StructType solveColumns(boolean extras, StorageFormat format) {
        SolveFields fields = SolveFields.of(Options.defaults(), extras, extras);
        return new RecordLayout<>(fields.schema(RecordFormat.CSV), format).columns();
    }

    static Run job(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = new Commands(() -> SESSION, new PrintWriter(out), new PrintWriter(err))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }
}
