package dev.chi.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.chi.internal.record.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The fields of one of the engine's records, in Spark's types. CSV has no arrays, so a list is words there. */
record Columns<R>(List<Field<R>> fields, StorageFormat format) {
    /** The counts that no graph takes beyond 32 bits. */
    private static final Set<String> NARROW = Set.of("n", "chi", "lower", "upper", "max_depth");

    StructType type() {
        StructType type = new StructType();
        for (Field<R> field : fields) {
            type = type.add(field.key(), type(field));
        }
        return type;
    }

    private DataType type(Field<R> field) {
        return switch (field.type()) {
            case COUNT -> NARROW.contains(field.key()) ? IntegerType : LongType;
            case SECONDS -> DoubleType;
            case FLAG -> BooleanType;
            case TEXT, BIG -> StringType;
            case LIST, EDGES -> listOf(field.key().equals("labels") ? StringType : IntegerType);
            case BIGS -> listOf(StringType);
        };
    }

    private DataType listOf(DataType element) {
        return format == StorageFormat.CSV ? StringType : createArrayType(element, false);
    }

    /** The record's cells, and then an empty one. */
    @Nullable
    Object[] cells(R record) {
        @Nullable Object[] cells = new Object[fields.size() + 1];
        for (int at = 0; at < fields.size(); at++) {
            Object value = fields.get(at).valueOf(record);
            cells[at] = value == null ? null : cell(fields.get(at), value);
        }
        return cells;
    }

    private Object cell(Field<R> field, Object value) {
        return switch (field.type()) {
            case COUNT -> NARROW.contains(field.key()) ? (Object) Math.toIntExact((Long) value) : value;
            case SECONDS -> (Long) value / 1e9;
            case FLAG -> value;
            case TEXT, BIG -> value.toString();
            case LIST, EDGES, BIGS -> list(value);
        };
    }

    private Object list(Object value) {
        if (value instanceof int[] numbers) {
            return format == StorageFormat.CSV
                    ? Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "))
                    : numbers;
        }
        String[] words = ((List<?>) value).stream().map(Object::toString).toArray(String[]::new);
        return format == StorageFormat.CSV ? String.join(" ", words) : words;
    }
}
