package dev.chi.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.chi.Engine;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The record of {@code chi solve} as a row, followed by the graph's text and by the column {@link #OPEN}. */
final class RecordLayout implements Serializable {
    /** Whether the bounds are apart. It routes a row to the second pass, and is not in the output. */
    static final String OPEN = "open";

    private static final long serialVersionUID = 1;

    private final String engine;
    private final Extras extras;
    private final boolean hasArrays;
    private final int width;

    RecordLayout(Engine engine, Extras extras, ResultFormat format) {
        this.engine = spelling(engine);
        this.extras = extras;
        this.hasArrays = format != ResultFormat.CSV;
        this.width = schema().size();
    }

    static String spelling(Engine engine) {
        return engine.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    StructType schema() {
        DataType list = hasArrays ? DataTypes.createArrayType(IntegerType, false) : StringType;
        StructType schema = new StructType()
                .add("source", StringType)
                .add("index", LongType)
                .add("n", IntegerType)
                .add("m", LongType)
                .add("status", StringType)
                .add("chi", IntegerType)
                .add("lower", IntegerType)
                .add("upper", IntegerType)
                .add("engine", StringType)
                .add("seconds", DoubleType);
        if (extras.stats()) {
            schema = schema.add("nodes", LongType)
                    .add("max_depth", IntegerType)
                    .add("tasks", LongType)
                    .add("storage_words", LongType)
                    .add("lower_by", StringType)
                    .add("upper_by", StringType)
                    .add("clique", list);
        }
        if (extras.coloring()) {
            schema = schema.add("coloring", list);
        }
        return schema.add("message", StringType).add("graph6", StringType).add(OPEN, DataTypes.BooleanType);
    }

    Row row(String source, long index, @Nullable String text, Answer answer) {
        @Nullable Object[] cells = new Object[width];
        cells[0] = source;
        cells[1] = index;
        cells[4] = answer.status();
        cells[5] = answer.chi();
        cells[8] = engine;
        if (answer instanceof Answer.Bounds bounds) {
            putBounds(bounds, cells);
        } else if (answer instanceof Answer.Failure failure) {
            cells[9] = 0.0;
            cells[width - 3] = failure.message();
        }
        cells[width - 2] = text;
        cells[width - 1] = answer instanceof Answer.Bounds bounds && bounds.lower() < bounds.upper();
        return RowFactory.create(cells);
    }

    private void putBounds(Answer.Bounds bounds, @Nullable Object[] cells) {
        cells[2] = bounds.order();
        cells[3] = bounds.size();
        cells[6] = bounds.lower();
        cells[7] = bounds.upper();
        cells[9] = bounds.nanos() / 1e9;
        Answer.Proof proof = bounds.proof();
        if (extras.stats() && proof != null) {
            cells[10] = proof.stats().nodes();
            cells[11] = proof.stats().maxDepth();
            cells[12] = proof.stats().tasks();
            cells[13] = proof.stats().storageWords();
            cells[14] = proof.lowerBy();
            cells[15] = proof.upperBy();
            int[] clique = proof.clique();
            cells[16] = clique == null
                    ? null
                    : list(Arrays.stream(clique).map(v -> v + 1).toArray());
        }
        int[] coloring = bounds.coloring();
        if (extras.coloring() && coloring != null) {
            cells[width - 4] = list(coloring);
        }
    }

    private Object list(int[] values) {
        return hasArrays
                ? values
                : Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
