package dev.chi.cli;

/** Reads an enum constant in its {@link Spelling}. */
final class EnumNames<E extends Enum<E>> extends Converter<E> {
    EnumNames(Class<E> type) {
        super(text -> Spelling.parse(type.getEnumConstants(), text));
    }
}
