package dev.chi.cli.options;

import dev.chi.internal.record.Spelling;

/** Reads an enum constant in its {@link Spelling}. */
public final class EnumNames<E extends Enum<E>> extends Converter<E> {
    public EnumNames(Class<E> type) {
        super(text -> Spelling.parse(type.getEnumConstants(), text));
    }
}
