package dev.chi.internal.record;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one kind of record, in order. A released field keeps its place, so a new one goes last. One thread builds a
 * schema, and any number may then use it.
 *
 * @param <R> what a record is made from
 */
public final class Schema<R> {
    private final List<Field<R>> fields = new ArrayList<>();
    private @Nullable Stretch<R> stretch;

    /** Consecutive fields whose text is the same in all records of one shape. A negative shape is like no other. */
    record Stretch<R>(int from, int to, ToLongFunction<R> shape) {}

    /** Adds a field that JSON has even where it is null. */
    public Schema<R> always(Field<R> field) {
        return add(field.evenIfNull());
    }

    public Schema<R> add(Field<R> field) {
        fields.add(field);
        return this;
    }

    /** Says that {@code shape} decides the fields from {@code firstKey} to the last so far, so that their text is made once. */
    public Schema<R> repeating(String firstKey, ToLongFunction<R> shape) {
        stretch = new Stretch<>(keys().indexOf(firstKey), fields.size(), shape);
        return this;
    }

    public List<Field<R>> fields() {
        return Collections.unmodifiableList(fields);
    }

    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Field<R> field : fields) {
            keys.add(field.key());
        }
        return keys;
    }

    @Nullable
    Stretch<R> stretch() {
        return stretch;
    }

    /** The same fields, with the values of records that were read, which can so be written in another format. */
    public Schema<SavedRecord> rereading() {
        Schema<SavedRecord> saved = new Schema<>();
        for (Field<R> field : fields) {
            String key = field.key();
            Field<SavedRecord> reread =
                    switch (field.type()) {
                        case COUNT -> Field.count(key, record -> record.count(key));
                        case SECONDS -> Field.seconds(key, record -> record.nanos(key));
                        default -> Field.of(key, field.type(), record -> record.valueOf(field));
                    };
            saved.add(field.always() ? reread.evenIfNull() : reread);
        }
        return saved;
    }
}
