package dev.chi.internal.record;

import java.util.Locale;
import java.util.StringJoiner;

/** Spells enum constants as the command line does: {@code CORNEIL_GRAHAM} is {@code corneil-graham}. */
public final class Spelling {
    private Spelling() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(E[] constants, String text) {
        StringJoiner names = new StringJoiner(", ");
        for (E constant : constants) {
            if (of(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            names.add(of(constant));
        }
        throw new IllegalArgumentException("expected one of " + names + ", not '" + text + "'");
    }
}
