package dev.chi.internal.job;

import dev.chi.internal.measure.Description;
import dev.chi.internal.measure.Measure;
import dev.chi.internal.measure.Measures;
import dev.chi.internal.record.Field;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A key as a field of a record. */
final class KeyField {
    private KeyField() {}

    /** @param value gives the key's text, or null if it is unknown */
    static <R> Field<R> of(Measure key, Function<R, @Nullable String> value) {
        if (key.equals(Measures.POLYNOMIAL)) {
            return Field.of(key.key(), Field.Type.BIGS, record -> {
                String text = value.apply(record);
                return text == null ? null : List.of(text.split(" ", -1));
            });
        } else if (key.equals(Measures.COLORINGS) || key instanceof Description) {
            return Field.of(key.key(), key instanceof Description ? Field.Type.TEXT : Field.Type.BIG, value::apply);
        }
        return Field.count(key.key(), record -> {
            String text = value.apply(record);
            return text == null ? -1 : Long.parseLong(text);
        });
    }
}
