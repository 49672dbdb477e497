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
    private @Nullable ToLongFunction<R> shape;
    private int headFields;
    private boolean onlyHead;

    /** Adds a field that JSON has even where it is null. */
    public Schema<R> always(Field<R> field) {
        return add(field.evenIfNull());
    }

    public Schema<R> add(Field<R> field) {
        fields.add(field);
        return this;
    }

    /**
     * Says that the fields so far are a text, a count, some that {@code decider} decides, and seconds. They are then written
     * together, from text that is made once for each value of the decider. A negative one is like no other.
     */
    public Schema<R> asHead(ToLongFunction<R> decider) {
        shape = decider;
        headFields = fields.size();
        return this;
    }

    /** Says that a record whose decider is not negative has no value after its head. */
    public void endAtHead() {
        onlyHead = true;
    }

    boolean endsAtHead() {
        return onlyHead;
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
    ToLongFunction<R> shape() {
        return shape;
    }

    int headFields() {
        return headFields;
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
