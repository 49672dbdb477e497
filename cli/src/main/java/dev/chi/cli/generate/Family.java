package dev.chi.cli.generate;

import dev.chi.graph.Families;
import dev.chi.graph.Graph;

/** The families of {@code chi generate}, and the numbers that each takes. */
public enum Family {
    RANDOM("N EDGES"),
    POWER_LAW("N EDGES"),
    MOON_MOSER("N"),
    CYCLE("N"),
    STARRED_POLYGON("N S"),
    QUEEN("ROWS [COLUMNS]"),
    MYCIELSKI("CHI"),
    KNESER("N K");

    final String parameters;

    Family(String parameters) {
        this.parameters = parameters;
    }

    /** The edges that a graph of this density has, rounded to the nearest. */
    public static long edges(int order, double density) {
        return Math.round(density * order * (order - 1.0) / 2);
    }

    boolean isRandom() {
        return this == RANDOM || this == POWER_LAW;
    }

    boolean takes(int numbers) {
        return numbers == (parameters.contains(" ") ? 2 : 1) || (this == QUEEN && numbers == 1);
    }

    /** A family with one number ignores the second. */
    Graph make(int first, long second, long seed) {
        return switch (this) {
            case RANDOM -> Families.random(first, second, seed);
            case POWER_LAW -> Families.powerLaw(first, second, seed);
            case MOON_MOSER -> Families.moonMoser(first);
            case CYCLE -> Families.cycle(first);
            case STARRED_POLYGON -> Families.starredPolygon(first, Math.toIntExact(second));
            case QUEEN -> Families.queen(first, Math.toIntExact(second));
            case MYCIELSKI -> Families.mycielski(first);
            case KNESER -> Families.kneser(first, Math.toIntExact(second));
        };
    }
}
