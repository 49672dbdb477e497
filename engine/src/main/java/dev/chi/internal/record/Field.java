package dev.chi.internal.record;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of CSV, or one key of JSON Lines, and how its value follows from what was found out about a graph.
 *
 * @param always whether JSON has it as null where it has no value, and does not omit it. CSV leaves its cell empty
 * @param emptyIn the saved records in which an empty cell is an empty list, and not the lack of one
 * @param number the value of a {@link Type#COUNT} or of {@link Type#SECONDS}, which is negative where there is none
 * @param object the value of any other type
 * @param <R> what was found out
 */
public record Field<R>(
        String key,
        Type type,
        boolean always,
        @Nullable Predicate<SavedRecord> emptyIn,
        @Nullable ToLongFunction<R> number,
        @Nullable Function<R, @Nullable Object> object) {
    /** What a field holds. */
    public enum Type {
        /** A whole number that is not negative. */
        COUNT,
        /** Nanoseconds, which are written as seconds. */
        SECONDS,
        /** A {@code String}. */
        TEXT,
        /** A {@code Boolean}. */
        FLAG,
        /** An {@code int[]}, which CSV separates by spaces, or a list of names, which is a JSON array in CSV too. */
        LIST,
        /** An {@code int[]} with both ends of each edge. */
        EDGES,
        /** A {@code BigInteger}, which is a string in JSON, because many readers would round it. */
        BIG,
        /** A list of those. */
        BIGS
    }

    public static <R> Field<R> count(String key, ToLongFunction<R> value) {
        return new Field<>(key, Type.COUNT, false, null, value, null);
    }

    public static <R> Field<R> seconds(String key, ToLongFunction<R> nanos) {
        return new Field<>(key, Type.SECONDS, false, null, nanos, null);
    }

    public static <R> Field<R> text(String key, Function<R, @Nullable Object> value) {
        return of(key, Type.TEXT, value);
    }

    public static <R> Field<R> list(String key, Function<R, @Nullable Object> value) {
        return of(key, Type.LIST, value);
    }

    public static <R> Field<R> of(String key, Type type, Function<R, @Nullable Object> value) {
        return new Field<>(key, type, false, null, null, value);
    }

    Field<R> evenIfNull() {
        return new Field<>(key, type, true, emptyIn, number, object);
    }

    public Field<R> emptyIn(Predicate<SavedRecord> records) {
        return new Field<>(key, type, always, records, number, object);
    }

    /** This field, with a value only in the records that pass the test. */
    public Field<R> onlyIf(Predicate<R> test) {
        ToLongFunction<R> count = number;
        Function<R, @Nullable Object> value = object;
        return new Field<>(
                key,
                type,
                always,
                emptyIn,
                count == null ? null : record -> test.test(record) ? count.applyAsLong(record) : -1,
                value == null ? null : record -> test.test(record) ? value.apply(record) : null);
    }

    /** The value in a record, with a number as a {@code Long}. */
    public @Nullable Object valueOf(R record) {
        if (object != null) {
            return object.apply(record);
        }
        long value = Objects.requireNonNull(number).applyAsLong(record);
        return value < 0 ? null : (Object) value;
    }
}
