package dev.chi.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.chi.Engine;
import dev.chi.internal.record.RecordField;
import dev.chi.internal.record.RecordFields;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final List<RecordField> columns;
    private final boolean hasArrays;

    RecordLayout(Engine engine, RecordFields fields, StorageFormat format) {
        this.engine = spelling(engine);
        this.columns = fields.list();
        // Neither graph6 nor sparse6 names its vertices.
        columns.remove(RecordField.LABELS);
        this.hasArrays = format != StorageFormat.CSV;
    }

    static String spelling(Engine engine) {
        return engine.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    StructType schema() {
        StructType schema = new StructType();
        for (RecordField column : columns) {
            schema = schema.add(column.key(), type(column));
        }
        return schema.add("graph6", StringType).add(OPEN, DataTypes.BooleanType);
    }

    private DataType type(RecordField column) {
        return switch (column) {
            case N, CHI, LOWER, UPPER, MAX_DEGREE, MAX_DEPTH, CERTIFIED -> IntegerType;
            case INDEX, M, NODES, TASKS, STORAGE_WORDS -> LongType;
            case SECONDS -> DoubleType;
            case CLIQUE, COLORING, EXPLANATION ->
                hasArrays ? DataTypes.createArrayType(IntegerType, false) : StringType;
            case SOURCE, STATUS, ENGINE, LOWER_BY, UPPER_BY, LABELS, EDGES, MESSAGE, EXPLANATION_LABELS, REASON ->
                StringType;
        };
    }

    Row row(String source, long index, @Nullable String text, Answer answer) {
        int count = columns.size();
        @Nullable Object[] cells = new Object[count + 2];
        Answer.Bounds bounds = answer instanceof Answer.Bounds known ? known : null;
        for (int at = 0; at < count; at++) {
            RecordField column = columns.get(at);
            cells[at] = switch (column) {
                case SOURCE -> source;
                case INDEX -> index;
                case STATUS -> answer.status();
                case CHI -> answer.chi();
                case ENGINE -> engine;
                case SECONDS -> bounds == null ? 0.0 : bounds.nanos() / 1e9;
                case MESSAGE -> answer instanceof Answer.Failure failure ? failure.message() : null;
                default -> bounds == null ? null : cell(column, bounds);
            };
        }
        cells[count] = text;
        cells[count + 1] = bounds != null && bounds.lower() < bounds.upper();
        return RowFactory.create(cells);
    }

    private @Nullable Object cell(RecordField column, Answer.Bounds bounds) {
        return switch (column) {
            case N -> bounds.order();
            case M -> bounds.size();
            case LOWER -> bounds.lower();
            case UPPER -> bounds.upper();
            case COLORING -> list(bounds.coloring(), 0);
            default -> bounds.proof() == null ? null : cell(column, bounds.proof());
        };
    }

    private @Nullable Object cell(RecordField column, Answer.Proof proof) {
        return switch (column) {
            case NODES -> proof.stats().nodes();
            case MAX_DEPTH -> proof.stats().maxDepth();
            case TASKS -> proof.stats().tasks();
            case STORAGE_WORDS -> proof.stats().storageWords();
            case LOWER_BY -> proof.lowerBy();
            case UPPER_BY -> proof.upperBy();
            case CLIQUE -> list(proof.clique(), 1);
            default -> throw new IllegalArgumentException("the job has no column " + column.key());
        };
    }

    private @Nullable Object list(int @Nullable [] values, int offset) {
        if (values == null) {
            return null;
        }
        IntStream shifted = Arrays.stream(values).map(value -> value + offset);
        return hasArrays
                ? shifted.toArray()
                : shifted.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
