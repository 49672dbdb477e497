package dev.chi.cli.text;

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

    /** Levenshtein's edit distance. */
    public static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                cost[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                                1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
            }
        }
        return cost[a.length()][b.length()];
    }
}
