package dev.chi.cli;

import java.util.Locale;
import java.util.StringJoiner;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Spells enum constants as the command line does: {@code CORNEIL_GRAHAM} is {@code corneil-graham}. */
final class EnumNames<E extends Enum<E>> implements ITypeConverter<E> {
    private final Class<E> type;

    EnumNames(Class<E> type) {
        this.type = type;
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public E convert(String text) {
        StringJoiner names = new StringJoiner(", ");
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            names.add(of(constant));
        }
        throw new TypeConversionException("expected one of " + names + ", not '" + text + "'");
    }
}
